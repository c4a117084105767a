# The format is that of core.yaml. says is part of a message, and lines are those of the failed checks.

- name: each rule that is not in CNF is named
  exercise: {grammar: S -> a S b | a b, require: [cnf]}
  answer: |
    S -> A S B
    S -> A b
    A -> a
    B -> C
    C -> b
  expect: {status: fail, failed: [cnf], lines: [1, 2, 4], says: "line 4: B -> C is a unit rule"}

- name: the start symbol on a right side, where that is forbidden
  exercise: {grammar: S -> a S | a, require: [{cnf: {start_on_right: false}}]}
  answer: |
    S -> A S | a
    A -> a
  expect: {status: fail, failed: [cnf], lines: [1]}

- name: brackets hide no unit rule
  exercise:
    grammar: |
      S -> A | A "b"
      A -> "a"
    require: [unit-free]
  answer: |
    S -> A ["b"]
    A -> "a"
  expect: {status: fail, failed: [unit-free]}

- name: brackets hide no ε-rule
  exercise:
    grammar: |
      S -> A "b"
      A -> "a" A | ε
    require: [epsilon-free]
  answer: |
    S -> A "b"
    A -> "a"*
  expect: {status: fail, failed: [epsilon-free], lines: [2]}

- name: ambiguity past up_to does not count
  exercise: {solution: S -> a S | a, require: [{unambiguous: {up_to: 4}}]}
  answer: S -> a S | a | a a a a a
  expect: {status: pass, says: up to length 4}

- name: an ambiguous grammar is wanted
  exercise: {grammar: S -> a S | a, require: [ambiguous]}
  answer: S -> S S | a
  expect: {status: pass, says: "“aaa” has 2 parse trees"}

- name: and an unambiguous one is proved not to be
  exercise: {grammar: S -> a S | a, require: [ambiguous]}
  answer: S -> S a | a
  expect: {status: fail, failed: [ambiguous]}

- name: the expected rules under other names
  exercise:
    grammar: S -> a S | a
    solution: |
      S -> a T
      T -> S | ε
    require: [matches-solution]
  answer: |
    X -> a Y
    Y -> ε | X
  expect: {status: pass}

- name: other rules for the same language
  exercise:
    grammar: S -> a S | a
    solution: |
      S -> a T
      T -> S | ε
    require: [matches-solution]
  answer: |
    S -> a T
    T -> a T | ε
  expect: {status: fail, failed: [matches-solution], says: some right side differs}

- name: missing only ε earns most of the marks
  exercise: {solution: S -> a S b | ε}
  answer: S -> a S b | a b
  expect: {status: fail, failed: [language], missing: ε, score_at_least: 9, says: The empty word is the only difference}

- name: the right language in the wrong form earns half
  exercise: {solution: S -> ( S ) S | ε, require: [unambiguous]}
  answer: S -> S S | ( S ) | ε
  expect: {status: fail, failed: [unambiguous], score_at_least: 5, score_at_most: 5}

- name: every word earns at most a tenth
  exercise: {solution: S -> a S b S | b S a S | ε}
  answer: S -> a S | b S | ε
  expect: {status: fail, failed: [language], score_at_most: 1}

- name: all or nothing
  exercise: {solution: S -> a S b | ε, scoring: all-or-nothing}
  answer: S -> a S b | a b
  expect: {status: fail, failed: [language], score_at_most: 0}

- name: a weight shifts the marks
  exercise:
    grammar: |
      S -> A | b
      A -> a | ε
      B -> b
    require: [{unit-free: {weight: 3}}, no-useless]
  answer: |
    S -> a | b | ε
    B -> b
  expect: {status: fail, failed: [no-useless], score_at_least: 7.5, score_at_most: 7.5}

- name: running out of work is never a pass
  exercise:
    solution: S -> a S b S | b S a S | ε
    max_length: 300
    effort: 0.001
  answer: S -> S S | a S b | b S a | ε
  expect: {status: review, says: work allowed ran out}
