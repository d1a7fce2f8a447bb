format: 2
id: greedy-limit-points-as-printed
kind: derivation
cites: Cloitre 2026, the limit points of the greedy ratio, as printed
claim:
  defs:
    - unit(n) = floor(iterate(x, n, 1, if(8*x <= n, 2*x, x)))
    - g(n) = if(n < 1, 0, if(n < 4, min(n, 2), max(unit(n) + floor((n + 1)/2), n - 2*unit(n))))
    - "LimitPoint(x) := forall real epsilon > 0: forall N >= 1: exists n >= N: abs(g(n)/n - x) < epsilon"
  formula: "forall real x: LimitPoint(x) implies x = 2/3 or x = 3/4"
  refuted: true
  at: [7/10]
proof:
  uses:
    - name: greedy_limit_points
      id: greedy-limit-points
      defs:
        - unit(n) = floor(iterate(x, n, 1, if(8*x <= n, 2*x, x)))
        - g(n) = if(n < 1, 0, if(n < 4, min(n, 2), max(unit(n) + floor((n + 1)/2), n - 2*unit(n))))
        - "LimitPoint(x) := forall real epsilon > 0: forall N >= 1: exists n >= N: abs(g(n)/n - x) < epsilon"
      formula: "forall real x: LimitPoint(x) iff 2/3 <= x <= 3/4"
  steps:
    - "case h: 3 of greedy_limit_points(7/10).2"
    - arithmetic h
    - arithmetic h
    - "have goal: (forall real epsilon: 0 >= epsilon or (forall N: 1 > N or (exists n: n >= N and epsilon > if(7/10 > if(1 > n, 0, if(4 > n, if(2 > n, n, 2), if(n > 3*floor(iterate(x, n, 1, if(n >= 8*x, 2*x, x))) + floor(n/2 + 1/2), n - 2*floor(iterate(x, n, 1, if(n >= 8*x, 2*x, x))), floor(iterate(x, n, 1, if(n >= 8*x, 2*x, x))) + floor(n/2 + 1/2))))/n, 7/10 - if(1 > n, 0, if(4 > n, if(2 > n, n, 2), if(n > 3*floor(iterate(x, n, 1, if(n >= 8*x, 2*x, x))) + floor(n/2 + 1/2), n - 2*floor(iterate(x, n, 1, if(n >= 8*x, 2*x, x))), floor(iterate(x, n, 1, if(n >= 8*x, 2*x, x))) + floor(n/2 + 1/2))))/n, if(1 > n, 0, if(4 > n, if(2 > n, n, 2), if(n > 3*floor(iterate(x, n, 1, if(n >= 8*x, 2*x, x))) + floor(n/2 + 1/2), n - 2*floor(iterate(x, n, 1, if(n >= 8*x, 2*x, x))), floor(iterate(x, n, 1, if(n >= 8*x, 2*x, x))) + floor(n/2 + 1/2))))/n - 7/10)))) and 1/30 != 0 and 0 != 1/20"
    - "case h1: 3 of goal"
    - contradiction h1, h
    - arithmetic (-1)*h1
    - arithmetic h1
    - "aside h1: forall real epsilon: 0 >= epsilon or (forall N: 1 > N or (forall n: N > n or (1 > n or 4 > n or n >= 0) and n != 0))"
    - "obtain h2: epsilon from h1"
    - "obtain h3: N from h2.2"
    - "obtain h4: n from h3.2"
    - "case h5: 2 of h4.2"
    - arithmetic h5.2 + tight(h5.3)
    - arithmetic h3.1 + h4.1 + (-1)*h5
