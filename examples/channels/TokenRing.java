// check -- 2 => verified
// run -- 10

import static dev.baton.process.Processes.par;
import static dev.baton.process.Processes.parfor;

import dev.baton.channel.Channel;
import dev.baton.spec.Spec;

// Sivilotti's thesis, 4.6.3, with the server that it leaves out. Requests go round the ring one
// way and the token the other, and the token rests when nobody wants it. Argument: servers.

enum Message { TOKEN, CLIENT_REQUEST, SERVER_REQUEST, STOP }

final List<Channel<Message>> servers = new ArrayList<>(), clients = new ArrayList<>();

void client(int i) throws InterruptedException {
  do {
    Spec.request();
    servers.get(i).send(Message.CLIENT_REQUEST);
    clients.get(i).receive();
    Spec.critical();
    IO.println("client " + i + " has the token");
    servers.get(i).send(Message.TOKEN);
  } while (Spec.choose(2) == 0);
}

void server(int i, int previous, int next) throws InterruptedException {
  boolean holding = i == 0, expected = false, clientWants = false, nextWants = false;
  while (true) {
    switch (servers.get(i).receive()) {
      case TOKEN -> holding = true;
      case CLIENT_REQUEST -> clientWants = true;
      case SERVER_REQUEST -> nextWants = true;
      case STOP -> { return; }
    }
    if (holding) {
      expected = clientWants; // A token that is lent to the client comes back unasked.
      if (clientWants) {
        clients.get(i).send(Message.TOKEN);
        holding = clientWants = false;
      } else if (nextWants) {
        servers.get(next).send(Message.TOKEN);
        holding = nextWants = false;
      }
    } else if (!expected) {
      servers.get(previous).send(Message.SERVER_REQUEST);
      expected = true;
    }
  }
}

void main(String[] args) throws Exception {
  int n = args.length > 0 ? Integer.parseInt(args[0]) : 3;
  for (int i = 0; i < n; i++) {
    servers.add(Channel.unbounded());
    clients.add(Channel.unbounded());
  }
  par(
      () -> parfor(0, n, i -> server(i, (i + n - 1) % n, (i + 1) % n)),
      () -> {
        parfor(0, n, this::client);
        for (var server : servers) server.send(Message.STOP);
      });
}
