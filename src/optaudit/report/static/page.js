"use strict";
// Paper shows what the screen has folded away or not yet loaded.
addEventListener("beforeprint", () => {
  for (const image of document.images) image.loading = "eager";
  const folded = document.querySelectorAll("details:not([open])");
  for (const details of folded) details.open = true;
  addEventListener("afterprint", () => folded.forEach((details) => (details.open = false)), { once: true });
});

// A link to a finding, claim or exhibit unfolds it.
function unfoldTarget() {
  const target = document.getElementById(location.hash.slice(1));
  target?.closest("article, tr")?.querySelector("details")?.setAttribute("open", "");
}
addEventListener("hashchange", unfoldTarget);
unfoldTarget();
