# Wrong answers with the mark out of 10 that a teacher might give. Model-labelled,
# before the scores were seen.
- exercise:
    prompt: a^i b^j c^k with j = i + k
    solution: "S -> L R\nL -> a L b | ε\nR -> b R c | ε"
  answers:
  - {mark: 6, answer: "S -> L R\nL -> a L b | a b\nR -> b R c | b c", why: no zero counts}
  - {mark: 4, answer: "S -> L | R\nL -> a L b | ε\nR -> b R c | ε", why: union for concatenation}
  - {mark: 7, answer: "S -> L R\nL -> a L b | ε\nR -> b R c", why: one base case}
  - {mark: 3, answer: "S -> a S b | b S c | ε", why: one nonterminal for both}
  - {mark: 2, answer: "S -> a S c | B\nB -> b B | ε", why: matches a with c}
  - {mark: 0.5, answer: "S -> a S | S c | B\nB -> b B | ε", why: the outline}
- exercise:
    prompt: a^n b^m with n <= m <= 3n
    solution: S -> a S b | a S b b | a S b b b | ε
  answers:
  - {mark: 7, answer: "S -> a S b | a S b b b | ε", why: misses the middle rule}
  - {mark: 5, answer: "S -> a S b | a S b b | ε", why: up to twice}
  - {mark: 4, answer: "S -> a S B | ε\nB -> b B | b", why: no upper bound}
  - {mark: 6, answer: "S -> a S B | ε\nB -> b | b b | b b b | ε", why: no lower bound}
  - {mark: 2, answer: "S -> a S b b b | ε", why: exactly three times}
  - {mark: 0, answer: "S -> ε | a b | a b b | a b b b", why: a list}
- exercise:
    prompt: every prefix has at least as many a's as b's
    solution: S -> a S | a S b S | ε
  answers:
  - {mark: 5, answer: "S -> a S b S | ε", why: balanced only}
  - {mark: 5, answer: "S -> a S | a S b | ε", why: no concatenation}
  - {mark: 3, answer: "S -> a S | a b S | ε", why: never two b's}
  - {mark: 1, answer: "S -> a T | ε\nT -> a T | b T | ε", why: starts with a}
  - {mark: 4, answer: "S -> a S | a S b S | b S a S | ε", why: counts only the whole word}
- exercise:
    prompt: binary numerals without leading zeros that are multiples of 4
    solution: "S -> 0 | 1 D 0 0\nD -> 0 D | 1 D | ε"
  answers:
  - {mark: 8, answer: "S -> 1 D 0 0\nD -> 0 D | 1 D | ε", why: forgot zero}
  - {mark: 6, answer: "S -> 0 | D 0 0\nD -> 0 D | 1 D | ε", why: leading zeros}
  - {mark: 5, answer: "S -> 0 | 1 D 0\nD -> 0 D | 1 D | ε", why: multiples of 2}
  - {mark: 4, answer: "S -> 0 S | 1 S | 0 0", why: ends in 00}
  - {mark: 0, answer: "S -> 0 S | 1 S | 0 | 1", why: every numeral}
- exercise:
    prompt: regular expressions over a and b, with union, star and brackets
    solution: "R -> R '+' R | R R | R '*' | '(' R ')' | 'a' | 'b'"
  answers:
  - {mark: 7, answer: "R -> R '+' R | R '*' | '(' R ')' | 'a' | 'b'", why: no concatenation}
  - {mark: 7, answer: "R -> R '+' R | R R | '(' R ')' '*' | '(' R ')' | 'a' | 'b'", why: star only after brackets}
  - {mark: 6, answer: "R -> R '+' R | R R | R '*' | '(' R ')' | 'a' | 'b' | ε", why: a stray ε}
  - {mark: 5, answer: "R -> R '+' R | R R | R '*' | '(' R ')'", why: no letters}
  - {mark: 0, answer: "R -> R R | '+' | '*' | '(' | ')' | 'a' | 'b'", why: every word}
- exercise:
    grammar: E -> E - E | E / E | - E | ( E ) | n
    require: [unambiguous, {precedence: [{left: ["-"]}, {left: ["/"]}, {right: ["-"]}]}]
  answers:
  - {mark: 5.5, answer: "E -> T - E | T\nT -> U / T | U\nU -> - U | ( E ) | n", why: both lean right}
  - {mark: 7, answer: "E -> E - T | T\nT -> T / U | U\nU -> - F | F\nF -> ( E ) | n", why: no double minus}
  - {mark: 6, answer: "E -> E - T | T\nT -> T / U | U\nU -> - E | ( E ) | n", why: minus takes a whole expression}
  - {mark: 6, answer: "E -> E - T | T\nT -> T / U | U\nU -> ( E ) | n", why: no unary minus}
  - {mark: 0.5, answer: "E -> E - E | E / E | F\nF -> - E | ( E ) | n", why: cosmetic}
  - {mark: 1, answer: "E -> n - E | n / E | n", why: a flat list}
- exercise:
    grammar: "S -> a X b X\nX -> a Y | b Y | ε\nY -> X | c"
    require: [epsilon-free, unit-free]
  answers:
  - {mark: 5, answer: "S -> a X b X | a b X | a X b | a b\nX -> a Y | b Y | a | b\nY -> X | c", why: unit rule left}
  - {mark: 8, answer: "S -> a X b X | a b X | a X b\nX -> a Y | b Y | a | b\nY -> a Y | b Y | a | b | c", why: forgot ab}
  - {mark: 5, answer: "S -> a X b X | a b X | a X b | a b\nX -> a Y | b Y\nY -> a Y | b Y | c", why: did not see that Y is nullable}
  - {mark: 3, answer: "S -> a X b X\nX -> a Y | b Y | ε\nY -> a Y | b Y | c | ε", why: unit rule only}
  - {mark: 0, answer: "S -> a X b X\nX -> a Y | b Y\nY -> c", why: deleted both}
- exercise:
    grammar: "D -> T L ;\nT -> int | int [ ]\nL -> L , id | id"
    require: [ll1]
  answers:
  - {mark: 5, answer: "D -> T L ;\nT -> int B\nB -> [ ] | ε\nL -> id , L | id", why: list not factored}
  - {mark: 8, answer: "D -> T L ;\nT -> int B\nB -> [ ] | ε\nL -> id R\nR -> , id R", why: no ε}
  - {mark: 7, answer: "D -> T L ;\nT -> int B\nB -> [ ] | ε\nL -> id R\nR -> id , R | ε", why: comma on the wrong side}
  - {mark: 5, answer: "D -> T L ;\nT -> int B\nB -> [ ]\nL -> id R\nR -> , id R", why: both ε forgotten}
  - {mark: 0, answer: "D -> T L ;\nT -> int\nL -> id", why: deleted}
- exercise:
    grammar: "S -> 0 S 1 | 1 A 0\nA -> 1 A | 0"
    require: [cnf]
  answers:
  - {mark: 5, answer: "S -> Z S U | U A Z\nA -> U A | 0\nZ -> 0\nU -> 1", why: terminals only}
  - {mark: 5, answer: "S -> 0 P | 1 Q\nP -> S 1\nQ -> A 0\nA -> 1 A | 0", why: split only}
  - {mark: 8, answer: "S -> Z P | U Q\nP -> S U\nQ -> A Z\nA -> U A | Z\nZ -> 0\nU -> 1", why: made a unit rule}
  - {mark: 7.5, answer: "S -> Z P | U Q\nP -> U S\nQ -> A Z\nA -> U A | 0\nZ -> 0\nU -> 1", why: swapped two symbols}
  - {mark: 6, answer: "S -> Z P | U P\nP -> S U | A Z\nA -> U A | 0\nZ -> 0\nU -> 1", why: one name for two tails}
  - {mark: 1, answer: "S -> U Z\nZ -> 0\nU -> 1", why: a stub}
- exercise:
    grammar: "S -> A | B\nA -> a A | a A b | ε\nB -> a B b | ε"
    require: [unambiguous]
  answers:
  - {mark: 4, answer: "S -> a S | a S b | ε", why: merged the two but still ambiguous}
  - {mark: 7, answer: "S -> a S | B\nB -> a B b | a b", why: loses the words without b}
  - {mark: 6, answer: "S -> a S | B | ε\nB -> a B b | ε", why: ε twice}
  - {mark: 0, answer: "S -> B\nB -> a B b | ε", why: deleted half}
  - {mark: 0.5, answer: "S -> a S | B\nB -> b B | ε", why: the outline}
