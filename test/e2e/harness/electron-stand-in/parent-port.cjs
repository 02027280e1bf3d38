// Loaded before a utility process's script: it gets `process.parentPort`, and no `process.send`.
const send = process.send.bind(process);
delete process.send;

process.parentPort = {
  on: (name, listener) => process.on(name, (data) => listener({ data, ports: [] })),
  postMessage: (message) => void send(message),
};
