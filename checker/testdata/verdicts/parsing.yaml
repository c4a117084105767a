# The format is that of forms.yaml.

- name: each rule that is not in GNF is named
  exercise: {grammar: S -> a S b | a b, require: [gnf]}
  answer: |
    S -> a S b
    S -> A B
    A -> a
    B -> b
  expect: {status: fail, failed: [gnf], lines: [1, 2], says: S -> A B begins with the nonterminal A}

- name: the cycle of an indirect left recursion
  exercise: {grammar: S -> S b a | c a, require: [no-left-recursion]}
  answer: |
    S -> A a
    A -> c
    A -> S b
  expect: {status: fail, failed: [no-left-recursion], lines: [1, 3], says: S => A a => S b a}

- name: the nullable symbol that hides a left recursion
  exercise: {grammar: S -> S x | y, require: [no-left-recursion]}
  answer: "S -> N S x | y\nN -> ε"
  expect: {status: fail, failed: [no-left-recursion], says: "S -> N S x, where N is nullable"}

- name: the whole common prefix
  exercise: {grammar: S -> a b c | a b d, require: [left-factored]}
  answer: "S -> a b c\nS -> a b d"
  expect: {status: fail, failed: [left-factored], lines: [1, 2], says: both start with a b}

- name: the way to an indirect prefix
  exercise: {grammar: S -> a b | a c, require: [{left-factored: {indirect: true}}]}
  answer: "S -> A | a c\nA -> a b"
  expect: {status: fail, failed: [left-factored], says: "a is in FIRST(A), because of A -> a b"}

- name: an input that reaches the LL conflict
  exercise: {grammar: S -> i S | i S e S | x, require: [ll1]}
  answer: "S -> i S R | x\nR -> e S\nR -> ε"
  expect: {status: fail, failed: [ll1], lines: [2, 3], says: "after reading “iix”, with “e” next"}

- name: an input that reaches the LR conflict
  exercise: {grammar: S -> i S | i S e S | x, require: [lalr1]}
  answer: "S -> x\nS -> i S\nS -> i S e S"
  expect: {status: fail, failed: [lalr1], lines: [2, 3], says: reduce by S -> i S or shift in S -> i S • e S}

- name: LR(0) without an end marker
  exercise: {regex: cb*, require: [lr0]}
  answer: S -> S b | c
  expect: {status: fail, failed: [lr0], says: Texts that add an end marker}

- name: LR(0) with one
  exercise: {regex: cb*, require: [{lr0: {end_marker: true}}]}
  answer: S -> S b | c
  expect: {status: pass}

- name: right-linear rules may have any number of terminals
  exercise: {regex: (ab)*c, require: [right-linear]}
  answer: "S -> a b S | C\nC -> c"
  expect: {status: pass}

- name: and are not left-linear
  exercise: {regex: (ab)*c, require: [left-linear]}
  answer: "S -> c\nS -> a b S"
  expect: {status: fail, failed: [left-linear], lines: [2], says: does not come first}

- name: a bar on a line of its own is still a bar
  exercise: {regex: a*, require: [{bnf: {alternatives: false}}]}
  answer: "S -> a S\n   | ε"
  expect: {status: fail, failed: [bnf], lines: [2]}

- name: two rules on one line have no bar
  exercise: {regex: a*, require: [{bnf: {alternatives: false}}]}
  answer: S -> a S, S -> ε
  expect: {status: pass}

- name: each alternative is a rule
  exercise: {regex: a*, require: [{max-rules: {n: 2}}, {max-nonterminals: {n: 1}}]}
  answer: S -> a S | a | ε
  expect: {status: fail, failed: [max-rules], says: "has 3 rules, and may have 2"}

- name: one nonterminal too many
  exercise: {regex: a*, require: [{max-nonterminals: {n: 1}}]}
  answer: "S -> A\nA -> a A | ε"
  expect: {status: fail, failed: [max-nonterminals], says: They are S and A}
