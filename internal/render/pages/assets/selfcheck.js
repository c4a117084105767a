"use strict";
// Checks an answer as it is typed, and keeps drafts. Without this script, the page is a plain form.
document.documentElement.classList.add("js");

const $ = id => document.getElementById(id);

// A draft is {answer, status}. One address may serve another assignment next week.
const draftKey = exercise => JSON.stringify(["cfgrade", document.body.dataset.assignment, exercise]);

function draftOf(exercise) {
  try {
    return JSON.parse(localStorage.getItem(draftKey(exercise)));
  } catch {
    return null;
  }
}

function keep(exercise, answer, status) {
  try {
    if (answer.trim()) localStorage.setItem(draftKey(exercise), JSON.stringify({answer, status}));
    else localStorage.removeItem(draftKey(exercise));
  } catch {
    $("keeping").textContent = "This browser cannot keep drafts. Download your answer before you leave the page.";
  }
}

// Adds the drafts to the form for the one submission that the download button makes.
function offerDownload(form, exercises) {
  form.addEventListener("submit", event => {
    for (const old of form.querySelectorAll("[name^='answer.']")) old.remove();
    if (event.submitter !== $("download")) return;
    for (const exercise of exercises) {
      const value = draftOf(exercise)?.answer;
      if (value) form.append(Object.assign(document.createElement("input"), {type: "hidden", name: "answer." + exercise, value}));
    }
  });
}

function startList() {
  const links = Array.from(document.querySelectorAll("[data-exercise]"));
  const exercises = links.map(link => link.dataset.exercise);
  function show() {
    for (const link of links) {
      const draft = draftOf(link.dataset.exercise), correct = draft?.status === "pass";
      Object.assign(link.querySelector(".badge"), {hidden: !draft, className: correct ? "badge pass" : "badge wait", textContent: correct ? "Correct" : "Draft"});
    }
    $("drafts").hidden = !exercises.some(draftOf);
  }
  addEventListener("pageshow", show);
  offerDownload($("drafts"), exercises);
  $("forget").addEventListener("click", () => {
    if (!confirm("Delete your drafts of these exercises from this browser?")) return;
    for (const exercise of exercises) keep(exercise, "");
    show();
  });
}

// Returns a function that, after a delay, fills a panel with the server's reply to some
// fields. Each call cancels the one before, so a late reply never replaces a newer one.
function liveUpdate(panel, route, updated) {
  let timer, request;
  return function ask(fields, delay, tries = 0) {
    clearTimeout(timer);
    request?.abort();
    const {signal} = request = new AbortController();
    panel.ariaBusy = "true";
    timer = setTimeout(async () => {
      let reply, text = "The server cannot be reached. Press Check to try again.";
      try {
        const response = await fetch(route, {method: "POST", body: new URLSearchParams(fields), signal});
        [text, reply] = [await response.text(), response];
      } catch {
        // The text says so.
      }
      if (signal.aborted) return;
      const wait = Number(reply?.headers.get("Retry-After"));
      if (wait && tries < 3) {
        $("status").textContent = "The server is busy; trying again…";
        return ask(fields, wait * 1000 * (1 + Math.random()), tries + 1);
      }
      if (reply?.ok) panel.innerHTML = text;
      else panel.replaceChildren(Object.assign(document.createElement("p"), {className: "callout wait", textContent: text}));
      panel.ariaBusy = "false";
      updated?.(fields);
    }, delay);
  };
}

function startExercise() {
  const pause = 300, longestEditor = 30, longestGutter = 2000;
  const form = $("form"), answer = $("answer"), word = $("word"), gutter = $("gutter"), feedback = $("feedback");
  const exercise = form.elements.exercise.value, exercises = form.dataset.exercises.split("/").filter(Boolean);

  function drawGutter(marked = []) {
    const count = answer.value.split("\n").length;
    answer.rows = Math.min(Math.max(count + 1, 6), longestEditor);
    gutter.replaceChildren(...Array.from({length: Math.min(count, longestGutter) + 1}, (_, i) => {
      const line = document.createElement("div");
      if (i < count) line.dataset.line = i + 1;
      if (marked.includes(line.dataset.line)) line.append(document.createElement("mark"));
      return line;
    }));
    gutter.scrollTop = answer.scrollTop;
  }
  answer.addEventListener("scroll", () => gutter.scrollTop = answer.scrollTop);

  const askFeedback = liveUpdate(feedback, "feedback", fields => {
    const outcome = feedback.querySelector(".outcome");
    drawGutter(outcome?.dataset.lines.split(" "));
    // Another tab may have a newer draft.
    if (draftOf(exercise)?.answer === fields.answer) keep(exercise, fields.answer, outcome?.dataset.status);
    $("status").textContent = outcome ? `${outcome.querySelector(".badge").textContent}: ${outcome.querySelector(".score").textContent}` : "";
    if (fields.hints) feedback.focus({preventScroll: true});
  });
  const askTrial = word && liveUpdate($("trial"), "trial");
  const tryWord = delay => askTrial({exercise, answer: answer.value, word: word.value}, delay);
  function check(delay, hints = false) {
    askFeedback({exercise, answer: answer.value, hints}, delay);
    if (word?.value) tryWord(delay);
  }

  answer.addEventListener("input", () => {
    keep(exercise, answer.value);
    drawGutter();
    check(pause);
  });
  answer.addEventListener("keydown", event => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) check(0);
  });
  word?.addEventListener("input", () => tryWord(pause));
  offerDownload(form, exercises);
  form.addEventListener("submit", event => {
    const downloading = event.submitter === $("download");
    if (downloading && (answer.value.trim() || exercises.some(draftOf))) return;
    event.preventDefault();
    if (downloading) {
      $("status").textContent = "There is nothing to download yet.";
      answer.focus();
    } else if (event.submitter === $("parse")) tryWord(0);
    else check(0, event.submitter?.name === "hints");
  });

  // Unlike setRangeText, execCommand leaves the browser able to undo.
  function insert(field, text) {
    field.focus();
    if (!document.execCommand("insertText", false, text)) {
      field.setRangeText(text, field.selectionStart, field.selectionEnd, "end");
      field.dispatchEvent(new Event("input"));
    }
  }
  for (const key of document.querySelectorAll(".key")) {
    key.addEventListener("mousedown", event => event.preventDefault()); // keeps a phone's keyboard up
    key.addEventListener("click", () => {
      const field = document.activeElement === word ? word : answer;
      insert(field, /(^|\s)$/.test(field.value.slice(0, field.selectionStart)) ? key.value.trimStart() : key.value);
    });
  }
  $("copy")?.addEventListener("click", () => {
    answer.select();
    insert(answer, document.querySelector(".given").textContent + "\n");
  });

  answer.value ||= draftOf(exercise)?.answer ?? "";
  drawGutter();
  if (answer.value) check(0);
}

addEventListener("DOMContentLoaded", () => {
  if ($("form")) startExercise();
  if ($("drafts")) startList();
});
