// Keeps the element with data-live up to date, unless its reader is working inside it.
// The attribute may give another address than the page's own to read it from.

const PAUSE = 5000;

async function refresh() {
  const shown = document.querySelector("[data-live]");
  if (!shown) return;
  try {
    if (!document.hidden) {
      const response = await fetch(shown.dataset.live || location.href);
      const fresh = new DOMParser().parseFromString(await response.text(), "text/html").querySelector("[data-live]");
      if (fresh && fresh.innerHTML !== shown.innerHTML && !shown.contains(document.activeElement)) shown.replaceWith(fresh);
    }
  } catch {
    // The next turn will try again.
  }
  setTimeout(refresh, PAUSE);
}
setTimeout(refresh, PAUSE);
