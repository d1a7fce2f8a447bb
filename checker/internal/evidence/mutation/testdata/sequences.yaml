format: 2
id: sequences-nested
kind: sequences
claim:
  defs:
    - G(0) = 0
    - G(n) = n - G(G(n - 1))
  formula: "forall n >= 0: G(n) = floor((n + 1)*(-1 + sqrt(5))/2)"
proof:
  slope: (-1 + sqrt(5))/2
  guesses:
    - {name: G, term: floor((n + 1)*(-1 + sqrt(5))/2)}
---
format: 2
id: sequences-greedy
kind: sequences
claim:
  defs:
    - "c(n) = first(x >= 1: forall i >= 1: i < n implies c(i) != x and b(i) != x and b(i) + 1 != x)"
    - b(n) = c(n) + 1
    - Low(x) := mod(x, 3) = 1
  formula: "forall n >= 1: c(n) = 3*n - 2 and Low(c(n)) and count(b, 3*n - 1) = 1"
proof:
  slope: (-1 + sqrt(5))/2
  shared: [Low]
  guesses:
    - {name: c, graph: y + 2 = 3*n}
---
format: 2
id: sequences-word
kind: sequences
claim:
  defs:
    - w = word(0 -> 01, 1 -> 0; 0)
  formula: "forall n >= 1: sum(k, 1, n, w(k)) = floor((n + 1)*(3 - sqrt(5))/2)"
proof:
  slope: (-1 + sqrt(5))/2
  guesses:
    - name: w
      term: floor((n + 1)*(3 - sqrt(5))/2) - floor(n*(3 - sqrt(5))/2)
      starts: {term: floor(n*(1 + sqrt(5))/2)}
  sums:
    - {number: 1, term: floor((n + 1)*(3 - sqrt(5))/2)}
---
format: 2
id: sequences-search
kind: sequences
claim:
  defs:
    - f(1) = 1
    - f(n) = n*f(n - 1)
    - "a = {k >= 2 : mod(k, 3) > 0}"
    - w = word(0 -> 01, 1 -> 10; 0)
    - v = image(w; 0 -> 1, 1 -> 02)
  formula: "forall n >= 1: f(n) < 2*a(n) + v(n)"
  refuted: true
  at: [4]
  least: true
proof:
  slope: -1 + sqrt(2)
  guesses:
    - {name: f, terms: [1, 2, 6, 24, 120]}
    - {name: a, terms: [2, 4, 5, 7, 8]}
    - {name: v, terms: [1, 0, 2, 0, 2]}
  stepwise: true
---
format: 2
id: sequences-table
kind: sequences
claim:
  defs:
    - z(0) = 1
    - z(n) = floor(z(n - 1)/2) for n >= 0
  formula: "exists n >= 0: greatest(j, n, 2*n + 1, z(j)) = 0"
  at: [1]
  least: true
proof:
  slope: -1 + sqrt(2)
  tables:
    - {name: T, arity: 1, accept: [0], next: ["0 -"]}
  guesses:
    - {name: z, term: "if(T(n), 1, 0)"}
---
format: 2
id: sequences-gaps
kind: sequences
claim:
  defs:
    - "a = {k >= 1 : frac(k*sqrt(2)) < 1/2}"
  formula: "forall n >= 1: a(n + 1) - a(n) <= 3 and ((exists j >= 1: a(j) = n) implies frac(n*sqrt(2)) < 1/2)"
proof:
  slope: -1 + sqrt(2)
  sets: [a]
  gaps: {name: a, offset: 0}
