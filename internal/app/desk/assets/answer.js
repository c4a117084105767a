
// setBench shows the parts of the bench that a kind of view has.
function setBench(kind, { task = "", solution, result = "", alike, points, saveAs, removable }) {
  $("viewer").hidden = kind === "group";
  $("variants").hidden = kind !== "group";
  $("writing").hidden = kind !== "answer";
  $("asked").hidden = $("scoring").hidden = kind === "files";
  $("score").placeholder = kind === "answer" ? "auto" : "";
  $("points").textContent = `of ${points}`;
  $("save").firstChild.textContent = saveAs;
  $("remove").hidden = !removable;
  show("solution", solution);
  $("others").hidden = !alike;
  $("alike").checked = false;
  $("alike").nextSibling.textContent = alike ? `Also for ${count(alike.length, "other student")} with the same text` : "";
  // The server's templates made these two, and escaped every text in them.
  $("task").innerHTML = task;
  showResult(result);
  for (const id of ["chips", "remarks", "readings"]) $(id).replaceChildren();
}

function showResult(html) {
  previewing?.abort();
  $("result").innerHTML = html;
  $("result").classList.remove("pending");
}

const callout = (tone, ...children) => make("p", { className: "callout " + tone }, ...children);
const scoreOf = row => row?.has_score ? String(row.score) : "";

async function openStudent(key) {
  const student = await ask(address("student", key)), { answer, row, stands, version } = student;
  await view(key.student, answer, answer && write);
  setBench(answer ? "answer" : "files", { ...answer, saveAs: answer ? "Save" : "These are the right files", removable: !!row });
  $("subject").replaceChildren([student.name, key.exercise].filter(Boolean).join(" · ") + " ",
    make("span", { className: "quiet" }, [student.name !== key.student && key.student, student.late && "late"].filter(Boolean).join(", ")));
  $("chips").replaceChildren(...student.answers.map(e => make("a", {
    href: hashOf({ list: place.list, ...e.key }), className: "badge " + (e.waits ? "wait" : e.score === e.points ? "pass" : e.why === "missing" ? "missing" : "fail"),
    ...(sameKey(e.key, key) && { "aria-current": "true" }),
  }, `${e.key.exercise} ${e.waits ? "?" : e.score}`)));
  $("remarks").replaceChildren(...(student.doubts ?? []).map(doubt => callout("wait", doubt)), ...(answer ? [] : student.notes ?? []).map(note => callout("", note)));
  if (answer && row && !stands) offerEarlier(row);
  offerReadings(answer?.readings ?? []);

  const standing = stands ? row : null, found = answer?.text.replace(/^\n+|\s+$/g, "") ?? "";
  // Picking the reading "as it stands" confirms a text without changing it.
  const needsText = () => $("text").value !== found || !!standing?.text || !!$("readings").querySelector("[aria-pressed=true]");
  return {
    answers: student.answers,
    draft: fill(standing?.text || found, scoreOf(standing), standing?.comment ?? ""),
    changes() {
      const decision = { text: needsText() ? $("text").value : "", score: $("score").value, comment: $("comment").value };
      return [{ key, was: version }, ...($("alike").checked ? answer.alike.map(key => ({ key, was: "" })) : [])].map(change => ({ ...change, ...decision }));
    },
    removals: () => [{ key, was: version, remove: true }],
  };
}

function offerEarlier(row) {
  const takeUp = () => {
    [$("score").value, $("comment").value] = [scoreOf(row), row.comment];
    if (row.text) write(row.text);
  };
  const said = [row.has_score && `the score ${row.score}`, row.text && "a written-out text", row.comment && `“${row.comment}”`].filter(Boolean).join(", ");
  $("remarks").append(callout("wait", `This was handed in again. The earlier answer had ${said}.`,
    make("button", { id: "earlier", type: "button", onclick: takeUp }, "Take that up ", make("kbd", {}, "p"))));
}

function offerReadings(readings) {
  $("readings").replaceChildren(...readings.map((reading, i) => {
    const isGraded = reading.status === "pass" || reading.status === "fail";
    const pick = () => {
      $("score").value = "";
      write(reading.text.replace(/^\n+|\s+$/g, ""));
      button.ariaPressed = true;
      button.blur(); // so that Enter saves
    };
    const button = make("button", { type: "button", onclick: pick },
      make("span", {}, make("kbd", {}, String(i + 1)), `Read ${reading.why}`,
        make("span", { className: "badge " + (isGraded ? reading.status : "wait") }, isGraded ? `${reading.status}, ${reading.score}` : "undecided")),
      make("pre", {}, reading.read_as));
    return button;
  }));
}

function write(text) {
  $("text").value = text;
  preview();
}

let previewing = null;

// preview grades the text once the typing pauses.
function preview() {
  const pause = 200, asked = { key: keyOf(place), text: $("text").value };
  previewing?.abort();
  const { signal } = previewing = new AbortController();
  for (const button of $("readings").children) button.ariaPressed = false;
  $("result").classList.add("pending");
  show("refused", "");
  setTimeout(async () => {
    try {
      if (!signal.aborted) showResult(await ask("try", asked, signal));
    } catch (error) {
      if (!signal.aborted) show("refused", error.message);
    }
  }, pause);
}

async function stepAnswer(by) {
  const answers = open?.answers ?? [], next = answers[answers.findIndex(e => sameKey(e.key, place)) + by];
  if (next) await go({ list: place.list, ...next.key });
}
