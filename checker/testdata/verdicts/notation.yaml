# How the exercise's own grammar is read.

- name: ebnf-is-implied-by-bnf
  exercise:
    grammar: |
      E -> T {(+ | -) T}
      T -> n [!]
    require: [bnf]
  answer: |
    E -> E + T | E - T | T
    T -> n | n !
  expect: {status: pass}

- name: ebnf-keeps-brackets-that-group-nothing
  exercise:
    notation: ebnf
    grammar: |
      E -> T {+ T}
      T -> (E) | n
  answer: E -> E + E | (E) | n
  expect: {status: pass}

- name: ebnf-in-a-solution
  exercise:
    notation: ebnf
    solution: |
      list: item list?
      item: a
  answer: S -> a S | a
  expect: {status: pass}

- name: bnf-makes-braces-terminals
  exercise:
    notation: bnf
    grammar: |
      S -> A { b A }
      A -> a
  answer: S -> a { b a }
  expect: {status: pass}

- name: a-full-stop-that-ends-one-rule-is-a-terminal
  exercise:
    grammar: |
      P -> L .
      L -> x ; L | x
    ask: follow
  answer: |
    FOLLOW(P) = {$}
    FOLLOW(L) = {$}
  expect: {status: fail, failed: [follow]}

- name: an-explicit-end-marker
  exercise:
    grammar: |
      Z -> S $
      S -> a S | ε
    ask: follow
    of: [S]
  answer: FOLLOW(S) = {$}
  expect: {status: pass}

- name: a-pointer-type-is-no-repetition
  exercise:
    grammar: |
      Type -> Type* | int
  answer: |
    Type -> int Stars
    Stars -> * Stars | ε
  expect: {status: pass}

- name: the-given-grammar-and-one-more-rule-never-fails
  exercise:
    grammar: S -> a S b | a b
  answer: |
    S -> aSb | ab
    S -> aabb
  expect: {status: review, failed: [language]}

- name: text-after-a-latex-heading-is-part-of-the-answer
  exercise:
    exercises:
      - {id: 1, grammar: "S -> A b\nA -> a", ask: first}
      - {id: 2, solution: S -> a}
  file: hw.tex
  answer: |
    \section*{Problem 1} $FIRST(S) = \{a\}$

    $FIRST(A) = \{a\}$
    \section*{Problem 2} $S \to a$
  expect: {exercise: "1", status: pass}
