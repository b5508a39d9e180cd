// A client that knows only link.proto. It sends {"number": 0, ...} and so on to a port, closes the
// port, and resumes when its stream breaks.
//
//   node send.js link.proto HOST:PORT PORT_NAME COUNT
import { randomBytes } from "node:crypto";
import { setTimeout as pause } from "node:timers/promises";
import grpc from "@grpc/grpc-js";
import protoLoader from "@grpc/proto-loader";

const [proto, address, port, count] = process.argv.slice(2);
const definition = protoLoader.loadSync(proto, { longs: Number, defaults: true });
const { Links } = grpc.loadPackageDefinition(definition).baton.net.v1;
const { UNAVAILABLE, CANCELLED, INTERNAL, UNKNOWN } = grpc.status;

const entries = Array.from({ length: Number(count) }, (_, number) => ({
  message: Buffer.from(JSON.stringify({ number, text: `héllo ${number}` })),
}));
entries.push({ close: {} });

const cost = (entry) => (entry.message?.length ?? 0) + 80;
const link = randomBytes(16);
let resume = false;

/** Uses one stream until it ends, and gives its status. */
function attach(client) {
  const stream = client.attach();
  let window = 0;
  let heard = 0;
  let next = 0;
  let unheardCost = 0;
  stream.write({ hello: { link, port, resume, window: 1024, maxMessageBytes: 1024 } });
  stream.on("data", (frame) => {
    if (frame.hello) {
      resume = true;
      window = frame.hello.window;
      next = heard = frame.heard;
    }
    for (; heard < frame.heard; heard++) {
      unheardCost -= heard < next ? cost(entries[heard]) : 0;
    }
    next = Math.max(next, heard);
    for (; next < entries.length && unheardCost < window; next++) {
      unheardCost += cost(entries[next]);
      stream.write({ first: next, entries: [entries[next]] });
    }
    if (heard === entries.length && !stream.writableEnded) {
      stream.end();
    }
  });
  stream.on("error", () => {});
  return new Promise((resolve) => stream.on("status", resolve));
}

for (let attempt = 1; ; attempt++) {
  const options = { "grpc.enable_http_proxy": 0 };
  const client = new Links(address, grpc.credentials.createInsecure(), options);
  const { code, details } = await attach(client);
  client.close();
  if (code === grpc.status.OK) {
    break;
  }
  if (attempt === 50 || ![UNAVAILABLE, CANCELLED, INTERNAL, UNKNOWN].includes(code)) {
    console.error(`${grpc.status[code]}: ${details}`);
    process.exit(1);
  }
  await pause(50);
}
