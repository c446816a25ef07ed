// Serves a folder to this machine alone: node serve.js FOLDER PORT. Any web server would do.
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

/** @type {Record<string, string | undefined>} */
const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript',
  '.json': 'application/json', '.wasm': 'application/wasm', '.xz': 'application/x-xz' };

/**
 * @param {string} folder
 * @param {number} port or 0 for any that is free
 * @returns {Promise<{server: http.Server, address: string}>}
 */
export async function serve(folder, port) {
  const server = http.createServer((request, response) => {
    const wanted = path.posix.normalize(`/${request.url?.split('?')[0]}`);
    const file = path.join(folder, wanted.replace(/\/$/, '/index.html'));
    fs.readFile(file, (error, bytes) => {
      const type = TYPES[path.extname(file)] ?? 'text/plain; charset=utf-8';
      if (error) response.writeHead(404).end();
      else response.writeHead(200, { 'Content-Type': type }).end(bytes);
    });
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const bound = /** @type {import('node:net').AddressInfo} */ (server.address());
  return { server, address: `http://localhost:${bound.port}/` };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [folder, port] = process.argv.slice(2);
  const { address } = await serve(folder, Number(port)).catch(() => serve(folder, 0));
  console.log(`The playground is at ${address} until you press Ctrl-C.`);
}
