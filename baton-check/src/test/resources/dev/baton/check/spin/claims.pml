/* Livelock, and livelock or starvation. Spin 6.5 mixes up claims that come before the processes. */

#define STUCK (inside == 0 && (open[0] || open[1] || open[2]))

never none_granted {
  do :: true :: STUCK -> break od;
accept: do :: STUCK od
}

never one_stays_open {
  do
  :: true
  :: open[0] -> goto accept_0
  :: open[1] -> goto accept_1
  :: open[2] -> goto accept_2
  od;
accept_0: do :: open[0] od;
accept_1: do :: open[1] od;
accept_2: do :: open[2] od
}
