title: Parsers
exercises:
  - id: trace-ll1
    title: An LL(1) parser at work
    topic: Parsers at work
    level: easy
    prompt: The next terminal picks the rule for the nonterminal on top of the stack.
    grammar: |
      S -> ( L ) | x
      L -> S L | ε
    ask: trace
    parser: ll1
    word: ( x x )

  - id: trace-shift-reduce
    title: Shift or reduce?
    topic: Parsers at work
    level: easy
    prompt: Reduce only a handle. The reductions, read backwards, give a rightmost derivation.
    grammar: |
      E -> E + T | T
      T -> T * n | n
    ask: trace
    parser: shift-reduce
    word: n + n * n

  - id: trace-slr-error
    title: Where does the parser stop?
    topic: Parsers at work
    level: medium
    prompt: Build the table first. An LR parser never shifts a terminal that cannot come next.
    grammar: |
      S -> ( L ) | x
      L -> L , S | S
    ask: trace
    parser: slr1
    word: ( x , )

  - id: items-lr0
    title: LR(0) item sets
    topic: LR automata and tables
    level: easy
    prompt: Wherever a dot stands before a nonterminal, the state also has all the rules of that nonterminal.
    grammar: |
      S -> ( L ) | x
      L -> L , S | S
    ask: lr-items
    parser: lr0

  - id: items-lr1
    title: LR(1) item sets
    topic: LR automata and tables
    level: hard
    prompt: The same items come twice, once before the equals sign and once after it.
    grammar: |
      S -> V = V
      V -> * V | id
    ask: lr-items
    parser: lr1

  - id: items-lalr1
    title: Merging LR(1) states
    topic: LR automata and tables
    level: hard
    prompt: Merge the LR(1) states that have the same items, and join their lookaheads.
    grammar: |
      S -> V = V
      V -> * V | id
    ask: lr-items
    parser: lalr1
    kernels: true

  - id: table-lr0
    title: An LR(0) table
    topic: LR automata and tables
    level: easy
    prompt: An LR(0) parser decides to reduce without looking at the input.
    grammar: |
      S -> a S b | c
    ask: lr-table
    parser: lr0

  - id: table-slr1
    title: An SLR(1) table with an empty rule
    topic: LR automata and tables
    level: medium
    prompt: The item of an ε-rule is complete from the start. FOLLOW says where it reduces.
    grammar: |
      S -> [ L ] | x
      L -> S L | ε
    ask: lr-table
    parser: slr1

  - id: table-lalr1
    title: Where SLR(1) is not enough
    topic: LR automata and tables
    level: hard
    prompt: Give the item sets and then the table. FOLLOW(A) has both a and d, but each state needs only one of them.
    grammar: |
      S -> A a | b A d | c d
      A -> c
    ask: [lr-items, lr-table]
    parser: lalr1

  - id: conflict-else
    title: The dangling else, bottom up
    topic: LR automata and tables
    level: medium
    prompt: Find the state in which the parser cannot tell whether a statement has ended.
    grammar: |
      S -> if c then S | if c then S else S | skip
    ask: lr-conflict
    parser: slr1

  - id: conflict-merging
    title: Does merging do harm?
    topic: LR automata and tables
    level: hard
    prompt: Two LR(1) states have the same items here. See what becomes of their lookaheads.
    grammar: |
      S -> p X u | p Y v | q X v | q Y u
      X -> z
      Y -> z
    ask: lr-conflict
    parser: lalr1
