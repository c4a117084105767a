# Wrong answers with the mark out of 10 that a teacher might give. Model-labelled,
# before the scores were seen.
- exercise:
    prompt: a^n b^m c^m d^n with n and m at least 1
    solution: "S -> a S d | a T d\nT -> b T c | b c"
  answers:
  - {mark: 7, answer: "S -> a S d | T\nT -> b T c | b c", why: n may be 0}
  - {mark: 6, answer: "S -> a S d | T\nT -> b T c | ε", why: both may be 0}
  - {mark: 7, answer: "S -> a S d | a T d\nT -> b T c", why: no base case}
  - {mark: 3, answer: "S -> X Y\nX -> a X b | a b\nY -> c Y d | c d", why: pairs the wrong letters}
  - {mark: 4.5, answer: "S -> a S d | a B C d\nB -> b B | b\nC -> c C | c", why: counts only the outer pair}
  - {mark: 0.5, answer: "S -> A B C D\nA -> a A | a\nB -> b B | b\nC -> c C | c\nD -> d D | d", why: the outline}
  - {mark: 0, answer: "S -> a b c d", why: one word}
- exercise:
    prompt: more a's than b's
    solution: "S -> E a E | E a S\nE -> a E b E | b E a E | ε"
  answers:
  - {mark: 5.5, answer: "S -> E a E\nE -> a E b E | b E a E | ε", why: exactly one more}
  - {mark: 6, answer: "S -> a S b S | b S a S | a S | ε", why: at least as many}
  - {mark: 4, answer: "S -> a S b | b S a | a S | S a | a", why: misses words with b at both ends}
  - {mark: 2, answer: "S -> a S b | a S | a", why: a's come first}
  - {mark: 0, answer: "S -> a S | b S | a", why: ends in a}
  - {mark: 0.5, answer: "S -> a S | a", why: no b}
- exercise:
    prompt: words of odd length whose middle letter is 0
    solution: "S -> X S X | 0\nX -> 0 | 1"
  answers:
  - {mark: 7, answer: "S -> 0 S 0 | 0 S 1 | 1 S 1 | 0", why: one case of four forgotten}
  - {mark: 4, answer: "S -> 0 S 0 | 1 S 1 | 0", why: palindromes only}
  - {mark: 5.5, answer: "S -> X S X | X\nX -> 0 | 1", why: any middle}
  - {mark: 1, answer: "S -> W 0 W\nW -> 0 W | 1 W | ε", why: has a 0 somewhere}
  - {mark: 6, answer: "S -> X S X | 0\nX -> 0 | 1 | ε", why: a stray ε}
- exercise:
    regex: (ab|c)*d
    require: [right-linear]
  answers:
  - {mark: 7, answer: "S -> a b S | c S | d | ε", why: d is optional}
  - {mark: 6, answer: "S -> a b S | c S | ε", why: no d}
  - {mark: 6, answer: "S -> X d\nX -> a b X | c X | ε", why: not right-linear}
  - {mark: 4, answer: "S -> a S | b S | c S | d", why: a and b apart}
  - {mark: 1.5, answer: "S -> a b d | c d | d", why: no star}
  - {mark: 0, answer: "S -> a S | b S | c S | d S | ε", why: every word}
- exercise:
    prompt: blocks of assignments and loops, with semicolons between statements
    solution: "P -> begin L end\nL -> S | S ; L\nS -> id := num | while id do S | P"
  answers:
  - {mark: 7, answer: "P -> begin L end\nL -> S | S ; L\nS -> id := num | while id do S", why: blocks do not nest}
  - {mark: 7, answer: "P -> begin L end\nL -> S ; | S ; L\nS -> id := num | while id do S | P", why: semicolons end statements}
  - {mark: 8, answer: "P -> \"begin\" S ( \";\" S )* \"end\"\nS -> \"id\" \":=\" \"num\" | \"while\" \"id\" S | P", why: no do}
  - {mark: 7, answer: "P -> \"begin\" S ( S )* \"end\"\nS -> \"id\" \":=\" \"num\" | \"while\" \"id\" \"do\" S | P", why: no semicolon}
  - {mark: 2, answer: "P -> begin S end\nS -> id := num", why: one program}
- exercise:
    grammar: S -> S S | ( S ) | x
    require: [unambiguous]
  answers:
  - {mark: 7, answer: "S -> T S | T\nT -> ( T ) | x", why: wrong symbol in the brackets}
  - {mark: 6.5, answer: "S -> T S\nT -> ( S ) | x", why: no base case}
  - {mark: 7, answer: "S -> ( S ) S | x S | ε", why: lets in ε}
  - {mark: 1, answer: "S -> S S | T\nT -> ( S ) | x", why: cosmetic}
  - {mark: 0, answer: "S -> ( S ) | x", why: deleted the rule}
  - {mark: 4, answer: "S -> T S | S T | T\nT -> ( S ) | x", why: recurs on both sides}
- exercise:
    grammar: S -> if S | if S else S | do S | go
    require: [unambiguous, nearest-else]
  answers:
  - {mark: 7.5, answer: "S -> M | U\nM -> if M else M | do M | go\nU -> if S | if M else U", why: no open do}
  - {mark: 7, answer: "S -> M | U\nM -> if M else M | do S | go\nU -> if S | if M else U", why: do may hide an open if}
  - {mark: 4, answer: "S -> if S | if M else S | do S | go\nM -> go", why: too little may stand before else}
  - {mark: 1, answer: "S -> if S R | do S | go\nR -> else S | ε", why: factored instead}
  - {mark: 0, answer: "S -> if S else S | do S | go", why: deleted the rule}
- exercise:
    grammar: "S -> A B | a C | b\nA -> a A | a\nB -> B b\nC -> c | D\nD -> d\nF -> f"
    require: [no-useless]
  answers:
  - {mark: 7, answer: "S -> a C | b\nA -> a A | a\nC -> c | D\nD -> d", why: did the two steps in the wrong order}
  - {mark: 3, answer: "S -> A B | a C | b\nA -> a A | a\nB -> B b\nC -> c | D\nD -> d", why: only the unreachable one}
  - {mark: 6.5, answer: "S -> a C | b\nC -> c", why: deleted D too}
  - {mark: 1, answer: "S -> b", why: deleted nearly all}
- exercise:
    grammar: "S -> \"(\" [ A { \",\" A } ] \")\"\nA -> \"x\" | \"y\" [ \"!\" ] | S"
    require: [bnf]
  answers:
  - {mark: 7.5, answer: "S -> \"(\" L \")\"\nL -> A | A \",\" L\nA -> \"x\" | \"y\" | \"y\" \"!\" | S", why: the list is not optional}
  - {mark: 5, answer: "S -> \"(\" \")\" | \"(\" L \")\"\nL -> A | A \",\" L\nA -> \"x\" | \"y\" [ \"!\" ] | S", why: one option left}
  - {mark: 6, answer: "S -> \"(\" \")\" | \"(\" A \")\" | \"(\" A \",\" A \")\"\nA -> \"x\" | \"y\" | \"y\" \"!\" | S", why: repetition as an option}
  - {mark: 1, answer: "S -> \"(\" A \",\" A \")\"\nA -> \"x\" | \"y\" \"!\" | S", why: rubbed out the brackets}
- exercise:
    grammar: "S -> a S b S | B\nB -> b B | ε"
    require: [cnf]
    empty_word: drop
  answers:
  - {mark: 8, answer: "S -> A P | A Q | Y B | b\nP -> S Q\nQ -> Y S\nB -> Y B | b\nA -> a\nY -> b", why: Q should also be b}
  - {mark: 5, answer: "S -> a S b S | a b S | a S b | a b | b B | b\nB -> b B | b", why: stopped before splitting}
  - {mark: 4, answer: "S -> A P | B\nP -> S Q\nQ -> Y S\nB -> Y B | ε\nA -> a\nY -> b", why: only split}
  - {mark: 4, answer: "S -> A P | Y B | b\nP -> S Q\nQ -> Y S\nB -> Y B | b\nA -> a\nY -> b", why: did not see that S is nullable}
  - {mark: 0.5, answer: "S -> A Y\nA -> a\nY -> b", why: a stub}
