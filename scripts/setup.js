// Installs and builds whatever is out of date. Runs before `npm start` and `npm test`, with nothing
// installed. This file keeps to old syntax, so that an old Node gets as far as the message.
const MIN_NODE_MAJOR = 20;

/** @param {string} message */
function refuse(message) {
  console.error(message);
  process.exitCode = 1;
}

if (Number.parseInt(process.versions.node, 10) < MIN_NODE_MAJOR) {
  refuse(`Lendgraph needs Node ${MIN_NODE_MAJOR} or later, and this is Node ${process.version}.`);
} else if (process.platform === 'win32') {
  refuse('Lendgraph runs on Linux and macOS. On Windows, start it inside WSL.');
} else {
  import('./setup/main.js')
    .then((setup) => setup.main())
    .catch((error) => refuse(`Setup failed: ${error.message}`));
}
