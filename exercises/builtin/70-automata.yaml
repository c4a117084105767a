title: Pushdown automata and set notation
exercises:
  - id: set-1
    title: One or two b's for each a
    topic: Writing a grammar
    level: medium
    prompt: Each a is matched by one b or by two.
    language: '{a^i b^j | i <= j <= 2i}'
    examples: {in: [ε, ab, abb, aabbb], out: [a, b, abbb, aab]}

  - id: set-2
    title: One of two equalities
    topic: Writing a grammar
    level: medium
    prompt: Treat the two conditions apart, and let the start symbol choose between them.
    language: '{a^i b^j c^k | i = j or j = k}'
    examples: {in: [ε, a, c, aabbc, abbcc], out: [b, abbc, ac]}

  - id: describe-1
    title: Read a grammar
    topic: Reading a grammar
    level: easy
    prompt: Derive a few words first. Mind which exponents may be 0.
    ask: describe
    grammar: |
      S -> a S c | a B c
      B -> b B | ε

  - id: describe-2
    title: Read an automaton
    topic: Pushdown automata
    level: medium
    prompt: Follow what each state does to the stack, and when the final state can be reached.
    ask: describe
    pda: |
      Start state: p
      Start symbol: Z
      Final states: r
      δ(p, a, Z) = (p, AAZ)
      δ(p, a, A) = (p, AAA)
      δ(p, b, A) = (q, ε)
      δ(q, b, A) = (q, ε)
      δ(q, b, Z) = (r, Z)
      δ(r, b, Z) = (r, Z)
    solution: '{a^n b^m | n >= 1, m > 2n}'

  - id: membership-1
    title: In the language or not
    topic: Reading a grammar
    level: easy
    prompt: Look for a derivation of each word, or for a reason why there is none.
    ask: membership
    grammar: |
      S -> a S b S | a S | ε
    of: [aab, abb, aababb, abba, baab, abaab]

  - id: run-1
    title: A run that must guess the middle
    topic: Pushdown automata
    level: easy
    prompt: This automaton accepts the palindromes of even length. Only one guess of the middle works.
    ask: run
    word: abba
    pda: |
      Start state: p
      Start symbol: Z
      Final states: r
      δ(p, a, ε) = (p, A)
      δ(p, b, ε) = (p, B)
      δ(p, ε, ε) = (q, ε)
      δ(q, a, A) = (q, ε)
      δ(q, b, B) = (q, ε)
      δ(q, ε, Z) = (r, Z)

  - id: pda-1
    title: Count up, count down
    topic: Pushdown automata
    level: easy
    prompt: Use the stack to count. The empty word belongs too.
    ask: pda
    language: '{a^n b^n | n >= 0}'
    solution: |
      Start state: p
      Start symbol: Z
      Final states: r
      δ(p, a, ε) = (p, A)
      δ(p, ε, ε) = (q, ε)
      δ(q, b, A) = (q, ε)
      δ(q, ε, Z) = (r, Z)

  - id: pda-2
    title: A mirror with a marked middle
    topic: Pushdown automata
    level: medium
    prompt: The c marks the middle, so nothing need be guessed.
    ask: pda
    language: '{w c w^R | w in {a,b}*}'
    require: [deterministic]
    solution: |
      Start state: p
      Start symbol: Z
      Final states: r
      δ(p, a, ε) = (p, A)
      δ(p, b, ε) = (p, B)
      δ(p, c, ε) = (q, ε)
      δ(q, a, A) = (q, ε)
      δ(q, b, B) = (q, ε)
      δ(q, ε, Z) = (r, Z)

  - id: pda-3
    title: More a than b, in any order
    topic: Pushdown automata
    level: hard
    prompt: The letters come in any order. Keep the surplus of one letter on the stack.
    ask: pda
    language: '{w in {a,b}* | #a(w) > #b(w)}'
    solution: |
      Start state: p
      Start symbol: Z
      Final states: q
      δ(p, a, Z) = (p, AZ)
      δ(p, a, A) = (p, AA)
      δ(p, a, B) = (p, ε)
      δ(p, b, Z) = (p, BZ)
      δ(p, b, B) = (p, BB)
      δ(p, b, A) = (p, ε)
      δ(p, ε, A) = (q, A)

  - id: pda-4
    title: From a grammar to an automaton
    topic: Pushdown automata
    level: medium
    prompt: Use the construction that follows a leftmost derivation, or any other.
    ask: pda
    accept: empty-stack
    grammar: |
      S -> a T b | b
      T -> T a | ε

  - id: pda-5
    title: From final state to empty stack
    topic: Pushdown automata
    level: medium
    prompt: The given automaton accepts with symbols left on its stack.
    ask: pda
    accept: empty-stack
    pda: |
      Start state: p
      Start symbol: Z
      Final states: q
      δ(p, a, Z) = (p, AZ)
      δ(p, a, A) = (p, AA)
      δ(p, b, A) = (q, ε)
      δ(q, b, A) = (q, ε)

  - id: pda-6
    title: From an automaton to a grammar
    topic: Pushdown automata
    level: hard
    prompt: Use the construction from the lecture, or work out the language first.
    pda: |
      Start state: p
      Start symbol: Z
      Accept by: empty stack
      δ(p, a, Z) = (p, AZ)
      δ(p, a, A) = (p, AA)
      δ(p, b, A) = (q, A)
      δ(q, b, A) = (q, A)
      δ(q, c, A) = (r, ε)
      δ(r, c, A) = (r, ε)
      δ(r, ε, Z) = (r, ε)
