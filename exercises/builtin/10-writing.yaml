title: Writing a grammar
exercises:
  - id: write-anbn
    title: As many a's as b's, in order
    topic: writing a grammar
    level: easy
    prompt: Write a grammar for the words that have some number of a's, perhaps none, and then the same number of b's.
    solution: |
      S -> a S b | ε
