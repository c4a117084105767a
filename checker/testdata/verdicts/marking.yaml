# Marks and conventions on which a teacher would insist.

- name: tails-where-left-recursion-is-forbidden
  exercise:
    grammar: |
      E -> E + E | E * E | ( E ) | id
    require:
    - ll1
    - precedence:
      - left:
        - +
      - left:
        - '*'
  answer: |
    E -> T E'
    E' -> + T E' | ε
    T -> F T'
    T' -> * F T' | ε
    F -> ( E ) | id
  expect:
    status: pass

- name: ebnf-expression-with-precedence
  exercise:
    grammar: |
      E -> E + E | E * E | ( E ) | id
    require:
    - unambiguous
    - precedence:
      - left:
        - +
      - left:
        - '*'
  answer: |
    E -> T { + T }
    T -> F { * F }
    F -> ( E ) | id
  expect:
    status: pass

- name: follow-by-definition-unreachable
  exercise:
    grammar: |
      S -> A b
      A -> a | ε
      U -> A c
    ask: follow
  answer: |
    FOLLOW(S) = {$}
    FOLLOW(A) = {b}
    FOLLOW(U) = {}
  expect:
    status: pass

- name: starred-arrow-read-as-times
  exercise:
    grammar: |
      E -> E + T | T
      T -> T * F | F
      F -> ( E ) | id
    ask: derivation
    word: id + id * id
    order: leftmost
  answer: |
    E => E + T =>* id + T => id + T * F =>* id + id * id
  expect:
    status: fail
    failed: [derivation]
    score_at_least: 2.5

- name: all-yes-classify
  exercise:
    grammar: |
      E -> E + T | T
      T -> T * F | F
      F -> ( E ) | id
    ask: classify
    properties:
    - ll1
    - lr0
    - slr1
    - lalr1
    - lr1
    - unambiguous
  answer: |
    LL(1): yes
    LR(0): yes
    SLR(1): yes
    LALR(1): yes
    LR(1): yes
    unambiguous: yes
  expect:
    status: fail
    failed: [classify]
    score_at_most: 3.4

- name: no-operators-earns-precedence-credit
  exercise:
    grammar: |
      E -> E + E | E * E | ( E ) | id
    require:
    - unambiguous
    - precedence:
      - left:
        - +
      - left:
        - '*'
  answer: |
    E -> ( E ) | id
  expect:
    status: fail
    failed: [language]
    score_at_most: 1

- name: stray-letter-escapes-trivial
  exercise:
    solution: |
      S -> a S b | b Y | Y a
      Y -> b Y | a Y | ε
    prompt: complement of a^n b^n
  answer: |
    S -> a S | b S | a | b | c
  expect:
    status: fail
    failed: [language]
    score_at_most: 1

- name: undecided-lr1-counts-as-met
  exercise:
    grammar: |
      S -> S S | a | b | ε
    effort: 0.1
    require:
    - lr1
  answer: |
    S -> S S | a | b | N0
    N0 -> a N15 N57 | N12 N49 a N89 a | a a b a | N56 N70 b | N2 a N23 N15 N91 | a | b
    N1 -> N36 a N31 | N85 N70 a N20 a | N39 b a b N51 | a b b N7 | b N52 N45 N0 | a | b
    N2 -> b b N11 a N2 | N96 a | a N21 N67 | N58 a N39 b | b a N2 b | a | b
    N3 -> N64 N28 a N50 N80 | b N27 | N9 N20 | a N27 a N48 | N73 N24 | a | b
    N4 -> N85 a | N78 b b b | N12 N44 b a | b N68 | N76 N47 b N99 | a | b
    N5 -> a N5 b | N14 b N72 | a a a a | a N30 | b b N13 | a | b
    N6 -> N69 N91 N12 a N37 | N40 N8 a N27 N84 | N69 N25 a | N11 N29 b N40 a | a a | a | b
    N7 -> a a N37 b | N64 b | b a N90 | a b N38 | b a N57 | a | b
    N8 -> N56 N1 N33 N82 | N7 b | N35 b b | N0 N83 b N40 b | N43 a N9 b N39 | a | b
    N9 -> N89 a N65 N22 | a N87 N91 b a | a a | a N30 b | N16 N15 N68 N15 | a | b
    N10 -> a N67 a b | N26 b N34 b | a N26 a a | b N9 N39 N64 | N15 N91 N69 N93 | a | b
    N11 -> N48 a | b N76 N95 N21 | a N49 a | N95 N2 b N99 a | N33 N87 | a | b
    N12 -> N33 a a | a a b N11 N81 | b N30 N8 a | N38 b N71 | N61 N91 b | a | b
    N13 -> N79 b | b b N33 b | N91 N96 b | b N41 a a | N4 N67 N43 | a | b
    N14 -> b N28 | N57 b N36 | N27 a a N0 N40 | b N1 a | a N59 a a a | a | b
    N15 -> a b b N57 N42 | b b a N70 | N68 N84 a | b N26 a N65 | b N4 | a | b
    N16 -> N97 N3 N11 | N4 N7 | N94 N48 b b | N65 a N83 a | b N47 N12 a | a | b
    N17 -> N38 N53 | a b N40 a | N61 N94 a N6 b | N46 N39 b N3 | a N98 a | a | b
    N18 -> N69 b | a b a N47 | N25 N54 b a | a N68 a N78 | a a | a | b
    N19 -> N38 N99 | N66 N77 b b b | N1 a N53 a | N0 N34 | N95 N43 N14 N18 | a | b
    N20 -> N2 N47 N52 | N35 N99 N91 N91 b | a b a | b N11 b N68 a | a N33 a a N15 | a | b
    N21 -> N65 N14 N19 b | N32 N95 b | a N96 a N80 | b N65 N31 N18 | a b N52 | a | b
    N22 -> N89 N27 N76 b b | a b b N79 a | N17 a a | N72 a N99 | b N35 N76 | a | b
    N23 -> N15 N17 | a a N92 | a a N17 b | N86 N1 | b N34 | a | b
    N24 -> N73 N53 | N28 a a b | a N32 N33 a a | a N39 b b | N61 b N48 | a | b
    N25 -> b a b a N3 | N47 N77 N12 a b | N70 b a b | N99 N54 | a N55 N48 N43 | a | b
    N26 -> b a N22 | a N2 b b | N31 N31 | b N56 N15 b N48 | a N58 | a | b
    N27 -> a N2 b N89 | N31 b | a b a N27 | b a N50 | a a | a | b
    N28 -> b a N39 b N76 | b N50 N25 N46 b | N93 N18 | N44 a N19 a | b N17 b | a | b
    N29 -> b a | b b a b N25 | b b N44 N11 | a a N47 | a b a b | a | b
    N30 -> N64 b b | a N97 b b | N35 N34 b | N2 N5 N27 | a b b | a | b
    N31 -> b a N6 b N36 | a a | N65 N50 N6 N2 N75 | N76 N8 a | a N12 | a | b
    N32 -> a a a N69 | N20 b | N40 N46 | a b N96 a | N90 b | a | b
    N33 -> N70 a N92 N6 | N69 b N4 | N40 a | b b a N34 N25 | N42 a a a a | a | b
    N34 -> b N26 N31 | a b N24 N54 | a N84 N90 N9 | N65 N72 N87 | N21 N97 N77 a a | a | b
    N35 -> b b N89 b a | N45 a | N48 a a a | N99 N52 b | N37 N67 N25 a | a | b
    N36 -> b N50 b | N95 N0 b a | N55 N65 N77 N70 | a a N64 b b | a a a | a | b
    N37 -> a N68 | b N60 | N74 b b N89 | N41 b | b N28 | a | b
    N38 -> b b | N5 a b | b a b | N32 a b N41 | N84 a N31 a N9 | a | b
    N39 -> N68 N47 N58 N50 | N47 b | b a b | b N35 b N45 | N19 b | a | b
    N40 -> a N92 N94 N64 a | N48 b N7 | b a a b | N47 b N39 | N65 N23 a b b | a | b
    N41 -> N20 a b | b b a | a N46 b | N8 N85 a N43 a | N2 N28 N39 N53 | a | b
    N42 -> a N55 N78 | N83 N73 N86 a | b b b b a | N64 N72 | N90 N1 N92 | a | b
    N43 -> N75 N6 b | N11 b N56 b | b N7 b a b | b N94 N70 | N58 N21 N75 a N15 | a | b
    N44 -> b N56 N68 a a | N56 N60 a N24 N62 | b b a b | N40 N13 N95 N52 a | N69 N94 N64 | a | b
    N45 -> b N27 a | N6 N19 | N1 N91 N38 N74 | b b N19 a | N40 N92 N75 N62 | a | b
    N46 -> b a a | N53 N46 b N50 | N1 b N29 | N26 a N11 b b | N55 b b N15 b | a | b
    N47 -> N17 a b N30 a | N68 b | N90 a a b | a N92 b | a a | a | b
    N48 -> N73 b N55 N49 b | b b N50 | a a N5 b N88 | a b N88 N74 a | N19 N16 a N8 a | a | b
    N49 -> N86 N77 N66 | N40 b N75 N13 a | N65 N30 | N7 N38 a N79 N56 | N61 N68 N22 b | a | b
    N50 -> N84 N85 N71 b | b N63 N33 b | N57 N93 b b a | N36 a a N12 N79 | N78 a | a | b
    N51 -> a N5 b | a N45 b | a a N2 N54 | a N96 | b b a b b | a | b
    N52 -> a N60 N99 N16 N4 | b a N89 N25 b | b N45 N70 N3 b | N49 b | N76 a N41 a | a | b
    N53 -> N47 a | N10 a b N98 | a N7 b N5 a | a N9 a N68 | N98 N67 b b | a | b
    N54 -> N39 a N84 b | N20 b a | b N4 a b | N83 a a N59 | N21 a | a | b
    N55 -> N1 N27 N39 | a N80 a N40 | a b | a a N29 | b a a | a | b
    N56 -> a N69 N69 N67 | N23 b a N66 | N40 N52 a | N52 a N27 | a b b b a | a | b
    N57 -> b N5 b a b | N43 N63 | N31 N33 b a N23 | N53 N97 | b a | a | b
    N58 -> N86 N75 b N55 | N31 a a a N72 | a N21 N81 | a a a a b | N79 N2 N30 a b | a | b
    N59 -> b a a b b | N66 N5 N51 N34 | N60 b | N52 N44 N70 | b a N90 N20 | a | b
    N60 -> N20 b a a N70 | a b | a N40 N83 N29 | N55 b N19 a | b a N26 N90 | a | b
    N61 -> N98 b N51 | a a b N50 N65 | N43 a N17 a b | N92 N51 N89 a | a N93 a N90 N81 | a | b
    N62 -> a N79 a N97 | a N87 a a a | b a N36 N21 N92 | N50 b | b a N75 N50 N93 | a | b
    N63 -> N34 N35 a | b b a a N32 | a b N68 | N77 b a | N1 a | a | b
    N64 -> N84 N70 | b b a N90 b | N14 N97 b b | b N52 N79 a N67 | b N48 b | a | b
    N65 -> a a N13 a b | N27 N90 b | N32 a | b b N9 b | N0 N42 | a | b
    N66 -> N75 N51 a N28 | a a b N68 | a b b N85 | b N84 N27 a b | N82 N17 N42 a | a | b
    N67 -> N64 N63 N20 N42 | N56 N21 b N40 a | N16 N30 b a | N83 N3 b b | N63 a | a | b
    N68 -> a N42 N73 a N81 | N30 N81 b | N99 a N23 N57 | a N61 b N86 | N72 N93 | a | b
    N69 -> b b N22 a | a N0 b | N99 b | N11 N69 N85 | N64 N49 b | a | b
    N70 -> N46 b a N13 | b a N28 | N32 a N92 N55 | b N36 b b a | N99 N26 N5 N88 | a | b
    N71 -> N55 N92 N24 a b | N72 a N6 a | N61 b a | N64 N21 b b | a a N0 | a | b
    N72 -> b b N75 | b b N69 | N8 a b | b a N98 | N45 N84 | a | b
    N73 -> b a N94 N28 N71 | b a N79 N84 | N19 N69 b b | a N29 N65 a | a N39 N26 N97 b | a | b
    N74 -> a b | N63 N70 | N76 a | N83 N17 | b N64 a | a | b
    N75 -> N49 a | b b N67 N82 b | a N97 b | N10 a N91 N85 b | N10 N46 N27 a N57 | a | b
    N76 -> N89 b N95 a | N23 a | N75 b N16 N34 | N49 b | N74 a N19 | a | b
    N77 -> b b b | b a a N76 | a N58 N91 N17 | N46 N37 a a a | a b | a | b
    N78 -> N78 N28 b N20 a | N42 a N55 | a N23 N10 | a N85 N42 N41 a | N44 a a | a | b
    N79 -> b a N20 | N84 a | N81 N31 b | N46 a b b a | b b N24 N30 | a | b
    N80 -> a a a N3 N29 | N32 a N7 | N93 N38 | N49 a N13 a | a b | a | b
    N81 -> N59 b N59 a | N92 N26 | N82 N93 N31 N1 N60 | a N88 | a N22 b b b | a | b
    N82 -> N83 a N57 N85 N55 | b N59 N87 | a N41 N87 N66 | N19 N31 N86 | a N21 N93 N37 N34 | a | b
    N83 -> N94 N36 a | b N62 N14 | N39 N57 b N33 | N36 a N16 | b N37 a N69 | a | b
    N84 -> N65 a | b a N52 b N60 | a N53 N6 b N10 | N75 b | N20 b a N72 | a | b
    N85 -> N46 b N0 b b | a N64 N78 | N35 b N48 N17 N19 | a b N85 N99 a | a a N11 N26 N43 | a | b
    N86 -> b N52 N54 a | b b | b a N41 | a b N97 N3 | N32 a | a | b
    N87 -> b b N75 | N0 b | N12 N29 N69 a | b a N50 N82 | b b b b N46 | a | b
    N88 -> a a N27 | N56 N76 b b a | a b N91 N24 N84 | b N76 a | b N72 | a | b
    N89 -> a N28 b N25 N95 | a N70 N73 N89 a | a N97 N6 N90 b | N5 N32 a | N53 b b | a | b
    N90 -> N23 b b a | N95 a N49 a N68 | a N37 b b a | N95 b N67 | b N58 | a | b
    N91 -> a a b N77 | b N16 a N45 N87 | N52 N60 N79 N16 | N81 N73 N77 N67 | b N89 N19 N99 N53 | a | b
    N92 -> a N83 N33 N50 | N32 N67 | N94 N15 N60 | a N90 N42 | N4 a N40 N37 N44 | a | b
    N93 -> N87 N15 b a | N2 N51 N37 N18 | N48 N0 | b b b | N7 N85 N59 | a | b
    N94 -> b N44 N85 N91 b | N63 N40 | N63 a | b N12 b | a N12 N15 | a | b
    N95 -> a N82 N95 b N77 | N13 N80 a a N0 | N53 N2 | N86 b N64 N83 b | b b N27 | a | b
    N96 -> N60 N0 N90 a N98 | b b | N72 a N44 N46 N64 | a N6 a a N22 | N18 b | a | b
    N97 -> N96 a N83 N70 | N31 b N25 b | N80 b a N45 b | N79 N49 a N18 a | N4 a | a | b
    N98 -> b N3 | N21 N6 b | N14 N62 | b N81 | a b b a | a | b
    N99 -> N31 N92 a N25 | N47 N59 | a a N30 a N15 | N71 N21 b | a b N32 | a | b
  expect:
    status: fail
    failed: [language]
    says: The work allowed ran out
    score_at_most: 1
