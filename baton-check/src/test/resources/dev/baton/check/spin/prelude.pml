/* What the generated programs share: variables, Java's monitors, a FIFO semaphore. */

int seed;
byte v[9];
bool open[3];
byte inside;

bool held[2];
byte waiting[2]; /* a bit for each thread in the wait set */

byte permits[2] = 1;
chan line[2] = [3] of { byte };
bool served[3];
byte first;

inline lock(l) {
  atomic { !held[l] -> held[l] = true }
}

inline await(l) {
  atomic { waiting[l] = waiting[l] | (1 << me); held[l] = false };
  atomic { !(waiting[l] & (1 << me)) && !held[l] -> held[l] = true }
}

inline notify(l) {
  atomic {
    if
    :: waiting[l] & 1 -> waiting[l] = waiting[l] - 1
    :: waiting[l] & 2 -> waiting[l] = waiting[l] - 2
    :: waiting[l] & 4 -> waiting[l] = waiting[l] - 4
    :: else -> skip
    fi
  }
}

inline acquire(s) {
  atomic {
    if
    :: permits[s] > 0 -> permits[s]--; served[me] = true
    :: else -> line[s]!me
    fi
  };
  atomic { served[me] -> served[me] = false }
}

inline release(s) {
  atomic {
    if
    :: nempty(line[s]) -> line[s]?first; served[first] = true; first = 0
    :: empty(line[s]) -> permits[s]++
    fi
  }
}
