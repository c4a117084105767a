
// Returns a function that, after a delay, fills a panel with the reply to some fields.
// Each call cancels the one before, so a late reply never replaces a newer one.
function liveUpdate(panel, status, route, updated) {
  let timer, request;
  return function ask(fields, delay, tries = 0) {
    clearTimeout(timer);
    request?.abort();
    const {signal} = request = new AbortController();
    panel.ariaBusy = "true";
    timer = setTimeout(async () => {
      const reply = await send(route, fields, signal);
      if (signal.aborted) return;
      if (reply.retryAfter && tries < 3) {
        status.textContent = "The server is busy; trying again…";
        return ask(fields, reply.retryAfter * 1000 * (1 + Math.random()), tries + 1);
      }
      if (reply.ok) panel.innerHTML = reply.text;
      else panel.replaceChildren(element("p", {className: "callout wait"}, reply.text));
      panel.ariaBusy = "false";
      updated?.(fields);
    }, delay);
  };
}

function startExercise() {
  const pause = 300;
  const form = $("form"), answer = $("answer"), word = $("word"), gutter = $("gutter"), feedback = $("feedback"), status = $("status");
  const exercise = form.elements.exercise.value, exercises = form.dataset.exercises.split("/").filter(Boolean);
  const earlier = Array.from(document.querySelectorAll("[data-earlier]"));
  const showEarlier = () => earlier.forEach(pre => pre.textContent = draftOf(pre.dataset.earlier)?.answer ?? "You have not answered that yet. Do it first.");
  answer.value ||= draftOf(exercise)?.answer ?? "";
  const grid = $("grid") && startGrid($("grid"), answer);

  const askFeedback = liveUpdate(feedback, status, "feedback", fields => {
    const outcome = feedback.querySelector(".outcome"), score = outcome?.querySelector(".score").textContent;
    drawGutter(answer, gutter, outcome?.dataset.lines.split(" "));
    grid?.mark(feedback);
    // Another tab may have a newer draft.
    if (draftOf(exercise)?.answer === fields.answer) keep(exercise, fields.answer, {status: outcome?.dataset.status, score});
    status.textContent = outcome ? `${outcome.querySelector(".badge").textContent}: ${score}` : "";
    if (fields.hints) feedback.focus({preventScroll: true});
    showProgress(); // the student may have gone back to the list by now
  });
  const askTrial = word && liveUpdate($("trial"), status, "trial");
  const tryWord = delay => askTrial({exercise, answer: answer.value, word: word.value}, delay);
  // Feedback on a table's first cell would give the others away, so a grid waits to be asked.
  let asked = Boolean(draftOf(exercise)?.status);
  const isLive = () => asked || !grid?.field();
  function check(delay, hints = false) {
    asked = true;
    showEarlier();
    askFeedback({...draftFields(earlier.map(pre => pre.dataset.earlier)), exercise, answer: answer.value, hints}, delay);
    if (word?.value) tryWord(delay);
  }

  answer.addEventListener("input", () => {
    keep(exercise, answer.value);
    // A verdict on a later exercise rested on the old answer.
    for (const later of form.dataset.later.split("/").filter(draftOf)) keep(later, draftOf(later).answer);
    drawGutter(answer, gutter);
    if (isLive()) check(pause);
  });
  form.addEventListener("keydown", event => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) check(0);
  });
  word?.addEventListener("input", () => tryWord(pause));
  form.addEventListener("submit", event => {
    event.preventDefault();
    if (event.submitter === $("parse")) tryWord(0);
    else if (event.submitter !== $("download")) check(0, event.submitter?.name === "hints");
    else if (answer.value.trim() || exercises.some(draftOf)) download(exercises, {exercise, answer: answer.value}, status);
    else {
      status.textContent = "There is nothing to download yet.";
      answer.focus();
    }
  });
  startKeys(() => grid?.field() ?? answer);
  $("open")?.addEventListener("click", () => $("file").click());
  $("file")?.addEventListener("change", async ({target}) => {
    const reply = await send("text", {answer: await target.files[0].text()});
    target.value = ""; // so that the same file can be opened again after a change
    if (!reply.ok) {
      status.textContent = reply.text;
      return;
    }
    answer.select();
    insert(answer, reply.text);
  });
  $("copy")?.addEventListener("click", () => {
    answer.select();
    insert(answer, document.querySelector(".given:last-of-type").textContent + "\n");
  });

  showEarlier();
  drawGutter(answer, gutter);
  if (answer.value && isLive()) check(0);
}
