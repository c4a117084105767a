
// A grid is another view of the text area: each change writes a Markdown table there, and that text is what is graded.

const tableLine = cells => `| ${cells.join(" | ")} |`;

// Prints rows as checker.Table.Markdown does.
function tableText(rows) {
  const escaped = rows.map(row => row.map(text => text.trim().replaceAll("|", "\\|").replace(/\s*\n\s*/g, " <br> ")));
  const widths = escaped[0].map((_, i) => Math.max(2, ...escaped.map(row => row[i].length)));
  escaped.splice(1, 0, widths.map(width => "-".repeat(width)));
  return escaped.map(row => tableLine(row.map((text, i) => text.padEnd(widths[i])))).join("\n") + "\n";
}

// Returns the rows of a text that is one Markdown table and nothing else, or null.
function tableRows(text) {
  const lines = text.trim().split("\n").map(line => line.trim());
  if (lines.length < 2 || !lines.every(line => /^\|.*\|$/.test(line)) || !/^[\s|:-]+$/.test(lines[1])) return null;
  lines.splice(1, 1);
  return lines.map(line => line.slice(1, -1).replaceAll("\\|", "\0").split("|")
    .map(cell => cell.trim().replaceAll("\0", "|").replace(/\s*<br>\s*/g, "\n")));
}

function startGrid(grid, answer) {
  const table = grid.querySelector("table"), body = table.tBodies[0], mode = $("mode"), open = "open" in grid.dataset;
  const columns = Array.from(table.rows[0].cells, cell => cell.textContent);
  const blank = Array.from(body.rows, row => Array.from(row.cells, cell => cell.matches(".unused") ? null : cell.textContent));
  const fieldOf = cell => cell?.querySelector("textarea");
  const textsOf = row => Array.from(row.cells, cell => fieldOf(cell)?.value ?? cell.textContent);
  const isFilled = row => textsOf(row).some((text, i) => text.trim() && text !== row.blank[i]);
  const written = () => Array.from(body.rows).filter(row => !open || isFilled(row));
  let lastField;

  function fit(field) {
    const lines = field.value.split("\n");
    field.rows = lines.length;
    field.cols = Math.max(2, ...lines.map(line => line.length + 1));
  }

  // In an open grid, each row counts on from the one above.
  function blankRow(i) {
    const above = body.rows[i - 1] ? textsOf(body.rows[i - 1])[0] : "";
    const numbered = /\d$/.test(blank[0]?.[0] ?? "") && /\d$/.test(above);
    const heading = numbered ? above.replace(/\d+$/, n => Number(n) + 1) : "";
    return open && i > 0 || !blank[i] ? [heading, ...columns.slice(1).fill("")] : blank[i];
  }

  function addRow(texts) {
    const given = blankRow(body.rows.length), row = Object.assign(body.insertRow(), {blank: given});
    (texts ?? given).forEach((text, i) => {
      const cell = row.appendChild(i === 0 ? element("th", {scope: "row"}) : element("td"));
      if (given[i] === null) cell.className = "unused";
      else if (i === 0 && !open) cell.textContent = text;
      else {
        const field = element("textarea", {value: text, wrap: "off", spellcheck: false, autocapitalize: "off", autocomplete: "off"});
        field.ariaLabel = `${open ? "Row " + body.rows.length : given[0]}, ${columns[i] || "heading"}`;
        field.setAttribute("autocorrect", "off");
        fit(cell.appendChild(field));
      }
    });
  }

  function keepRowSpare() {
    if (open && (body.rows.length === 0 || isFilled(body.rows[body.rows.length - 1]))) addRow();
  }

  // Returns the rows of the text, if the grid can show all that it says.
  function rowsOfText() {
    if (!answer.value.trim()) return [];
    const [heading, ...rows] = tableRows(answer.value) ?? [[]];
    const fits = (row, i) => row.length === columns.length && (open || row[0] === blank[i]?.[0] && row.every((text, j) => !text || blank[i][j] !== null));
    return tableLine(heading) === tableLine(columns) && rows.every(fits) ? rows : null;
  }

  function show(asGrid) {
    const rows = asGrid && rowsOfText();
    if (rows) {
      body.replaceChildren();
      for (let i = 0; i < Math.max(rows.length, blank.length); i++) addRow(rows[i]);
      keepRowSpare();
    }
    grid.hidden = !rows;
    answer.parentNode.hidden = Boolean(rows);
    grid.closest(".bench").classList.toggle("gridded", Boolean(rows));
    mode.textContent = rows ? "Type it as text" : "Fill in a table";
  }

  function write() {
    answer.value = Array.from(body.rows).some(isFilled) ? tableText([columns, ...written().map(textsOf)]) : "";
    answer.dispatchEvent(new Event("input"));
  }

  // Marks the cells that the feedback's table marks, or else the row of a line that cannot be read.
  function mark(feedback) {
    const set = (cell, className) => {
      if (!fieldOf(cell)) return;
      cell.className = className;
      fieldOf(cell).ariaInvalid = String(className !== "");
    };
    for (const cell of body.querySelectorAll("th, td")) set(cell, "");
    for (const wrong of feedback.querySelectorAll(".marked .wrong")) {
      const names = Array.from(wrong.closest("table").rows[0].cells, cell => cell.textContent);
      const column = String(names) === String(columns) ? wrong.cellIndex : columns.lastIndexOf(names[wrong.cellIndex]);
      // A trace may have several rows with one heading.
      const heading = wrong.parentNode.cells[0].textContent, headed = row => textsOf(row)[0].trim() === heading;
      const occurrence = Array.from(wrong.closest("tbody").rows).filter(headed).indexOf(wrong.parentNode);
      const cell = written().filter(headed)[occurrence]?.cells[column];
      set(cell, wrong.className);
      // The feedback's table stays in view only if it has a mark for which the grid has no place.
      if (!fieldOf(cell)) wrong.closest(".marked").classList.add("needed");
    }
    const outcome = feedback.querySelector(".outcome[data-status=unreadable]"), firstRowLine = 3;
    for (const cell of written()[outcome?.dataset.lines - firstRowLine]?.cells ?? []) set(cell, "wrong");
  }

  // An arrow key leaves a cell once the cursor is at its edge.
  function move(event) {
    const field = event.target, {value, selectionStart, selectionEnd} = field;
    const [down, right, atEdge] = {
      ArrowUp: [-1, 0, !value.slice(0, selectionStart).includes("\n")], ArrowDown: [1, 0, !value.slice(selectionEnd).includes("\n")],
      ArrowLeft: [0, -1, selectionEnd === 0], ArrowRight: [0, 1, selectionStart === value.length],
    }[event.key] ?? [];
    if (!atEdge || event.shiftKey || event.altKey || event.ctrlKey || event.metaKey) return;
    const next = fieldOf(body.rows[field.closest("tr").sectionRowIndex + down]?.cells[field.parentNode.cellIndex + right]);
    if (!next) return;
    event.preventDefault();
    next.focus();
  }

  const field = () => grid.hidden ? null : lastField?.isConnected ? lastField : fieldOf(body);
  body.addEventListener("keydown", move);
  body.addEventListener("focusin", event => lastField = event.target);
  body.addEventListener("click", event => event.target.matches("th, td") && fieldOf(event.target)?.focus());
  body.addEventListener("input", event => {
    fit(event.target);
    keepRowSpare();
    write();
  });
  mode.addEventListener("click", () => {
    if (grid.hidden && !rowsOfText()) {
      if (!confirm("Your text is not laid out as this table. Delete it, and start with an empty table?")) return;
      answer.value = "";
      answer.dispatchEvent(new Event("input"));
    }
    show(grid.hidden);
    (field() ?? answer).focus();
  });
  show(true);
  return {mark, field};
}
