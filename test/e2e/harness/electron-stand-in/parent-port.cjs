// Loaded before a utility process's script: it gets `process.parentPort`, and no `process.send`.
const send = process.send.bind(process);
delete process.send;

// Node offers no public way to its channel's pipe.
const isPipeKey = ({ description }) => description === "kChannelHandle";
const pipe = process[Object.getOwnPropertySymbols(process).find(isPipeKey)];

process.parentPort = {
  on: (name, listener) => process.on(name, (data) => listener({ data, ports: [] })),
  // Node would leave the rest of a large message to the event loop, which a solve holds up.
  postMessage(message) {
    pipe.setBlocking(true);
    send(message);
    pipe.setBlocking(false);
  },
};
