title: Writing a grammar
exercises:
  - id: write-1
    title: Matching counts
    topic: Writing a grammar
    level: easy
    prompt: Write a grammar for the words with n a's followed by n b's, for any n ≥ 0.
    solution: |
      S -> a S b | ε

  - id: write-2
    title: Palindromes
    topic: Writing a grammar
    level: easy
    prompt: Write a grammar for the words of a's and b's that read the same in both directions. The empty word is one.
    solution: |
      S -> a S a | b S b | a | b | ε

  - id: write-3
    title: A list with commas
    topic: Writing a grammar
    level: easy
    prompt: >
      A list is a pair of round brackets with any number of items between them, perhaps none. Commas stand between
      items, never after the last. An item is x or another list. Write a grammar for lists.
    solution: |
      L -> ( ) | ( R )
      R -> I | R , I
      I -> x | L

  - id: write-4
    title: Between one and two times as many
    topic: Writing a grammar
    level: medium
    prompt: Write a grammar for the words with n a's followed by m b's, where 0 ≤ n ≤ m ≤ 2n.
    solution: |
      S -> a S b | T
      T -> a T b b | ε

  - id: write-5
    title: Unequal counts
    topic: Writing a grammar
    level: medium
    prompt: Write a grammar for the words with n a's followed by m b's, where n and m differ. Either may be 0.
    solution: |
      S -> a S b | A | B
      A -> a A | a
      B -> b B | b

  - id: write-6
    title: Addition
    topic: Writing a grammar
    level: medium
    prompt: Write a grammar for the words with i a's, then j b's, then i + j c's, for any i, j ≥ 0.
    solution: |
      S -> a S c | T
      T -> b T c | ε

  - id: write-7
    title: As many a's as b's, in any order
    topic: Writing a grammar
    level: hard
    prompt: Write a grammar for all words of a's and b's that have as many of one as of the other.
    solution: |
      S -> a S b S | b S a S | ε

  - id: write-8
    title: Not a palindrome
    topic: Writing a grammar
    level: hard
    prompt: Write an unambiguous grammar for the words of a's and b's that are not palindromes.
    solution: |
      S -> a S a | b S b | a T b | b T a
      T -> a T | b T | ε
    require: [unambiguous]
