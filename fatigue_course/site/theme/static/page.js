// What every page needs: its packed data, and help with figures and tables on a phone.
const packed = {};

/** The data that `packed` in assets.py stored under this name. */
function unpack(name) {
  const bytes = Uint8Array.from(atob(packed[name]), (letter) => letter.charCodeAt(0));
  const stream = new Response(bytes).body.pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream).json();
}

/** Call `start` on each element that matches, once the page and its data are there. */
function forEachOnPage(selector, start) {
  addEventListener("DOMContentLoaded", () =>
    document.querySelectorAll(selector).forEach((element) => start(element)),
  );
}

forEachOnPage("figure.plot", (figure) => {
  const button = document.createElement("button");
  Object.assign(button, { type: "button", className: "enlarge", textContent: "Enlarge figure" });
  button.onclick = () => {
    const large = figure.classList.toggle("large");
    button.textContent = large ? "Fit figure to screen" : "Enlarge figure";
    figure.querySelector(".view").tabIndex = large ? 0 : -1; // so that the arrow keys scroll it
  };
  figure.append(button);
});

// The theme gives a wide table a tab stop, but misses one that is unfolded or typeset later.
forEachOnPage(".pst-scrollable-table-container", (box) => {
  const setTabStop = () => (box.tabIndex = box.scrollWidth > box.clientWidth ? 0 : -1);
  new ResizeObserver(setTabStop).observe(box.firstElementChild);
});
