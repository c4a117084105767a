
// Numbers the lines of a text area, and marks some. The gutter also gives the area its height.
function drawGutter(answer, gutter, marked = []) {
  const longestGutter = 2000;
  const lines = answer.value.split("\n");
  // Wrapping would scramble a table or a drawn tree.
  const aligned = lines.filter(line => /^\s*\|.*\|\s*$|\S(\t|  )\s*\S.*(\t|  )\s*\S/.test(line)).length;
  answer.parentNode.classList.toggle("unwrapped", aligned > 1);
  gutter.replaceChildren(...lines.slice(0, longestGutter).map((text, i) => {
    const line = element("div", {}, marked.includes(String(i + 1)) ? element("mark", {}, text) : text);
    line.dataset.line = i + 1;
    return line;
  }));
  if (lines.length > longestGutter) gutter.append(element("div", {}, lines.slice(longestGutter).join("\n")));
  answer.scrollTop = 0;
}

// Lets each key insert its symbol in the field that has the cursor, or else in the one that fallback returns.
function startKeys(fallback) {
  for (const key of document.querySelectorAll(".key")) {
    key.addEventListener("mousedown", event => event.preventDefault()); // keeps a phone's keyboard up
    key.addEventListener("click", () => {
      const field = document.activeElement.matches("input, textarea") ? document.activeElement : fallback();
      insert(field, /(^|\s)$/.test(field.value.slice(0, field.selectionStart)) ? key.value.trimStart() : key.value);
    });
  }
}
