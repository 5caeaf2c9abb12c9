// The service worker. It keeps one whole release, for when the network is gone.
// A newer one takes over only once the older release's tabs are closed, so they keep their files.

/* global RELEASE, FILES */

const service = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

/** Several copies of the site can share an origin, and so its caches. */
const FAMILY = `fiberwalk ${service.registration.scope} `;
const CACHE = FAMILY + RELEASE;

/** Milliseconds that a slow network gets to bring a newer page. */
const PATIENCE = 2500;

async function keep() {
  const page = await fetch("./", { cache: "no-cache" });
  const html = await page.text();
  if (!html.includes(RELEASE)) throw new Error("The host has moved on to another release.");
  const cache = await caches.open(CACHE);
  await cache.addAll(FILES.map((file) => new Request(file, { cache: "no-cache" })));
  await cache.put("./", new Response(html, { headers: { "Content-Type": "text/html; charset=utf-8" } }));
}

async function takeOver() {
  const older = (await caches.keys()).filter((name) => name.startsWith(FAMILY) && name !== CACHE);
  await Promise.all([...older.map((name) => caches.delete(name)), service.clients.claim()]);
}

/** @param {Request | string} request */
function kept(request) {
  return caches.match(request, { cacheName: CACHE, ignoreVary: true });
}

/**
 * The host's page comes first, because a link may use what only the newest release knows.
 * @param {Request} request
 */
async function page(request) {
  const fresh = fetch(request);
  /** @type {Promise<undefined>} */
  const late = new Promise((done) => setTimeout(done, PATIENCE));
  const response = await Promise.race([fresh, late]).catch(() => undefined);
  return response && response.status < 500 ? response : ((await kept("./")) ?? fresh);
}

/** @param {Request} request */
async function respond(request) {
  const path = request.url.slice(service.registration.scope.length).split(/[?#]/)[0];
  if (request.mode === "navigate" && ["", "index.html"].includes(path)) return page(request);
  return (await kept(request)) ?? fetch(request);
}

service.addEventListener("install", (event) => event.waitUntil(keep()));
service.addEventListener("activate", (event) => event.waitUntil(takeOver()));
service.addEventListener("fetch", (event) => {
  if (event.request.method === "GET") event.respondWith(respond(event.request));
});
