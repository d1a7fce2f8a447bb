format: 2
id: orbit-misses-tie
kind: derivation
claim:
  arbitrary: [integer r, real d]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
    - D = d*(alpha + 1) - (r - 1)/2
    - phase(n) = frac(n/alpha + d)
  formula: "r >= 2 and NonSquare(r) implies (forall n >= r: forall j >= -1: (j >= 0 or r >= 3) and frac(phase(n) - j/alpha) = 0 implies Phi(phase(n)) != alpha*(D - 1))"
proof:
  uses:
    - name: inverse_root_irrational
      id: inverse-root-irrational
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
      formula: "r >= 1 and NonSquare(r) implies (forall q: frac(q/alpha) = 0 implies q = 0)"
    - name: sawtooth_periodic
      id: sawtooth-periodic
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
      formula: "r >= 1 implies (forall real theta: Phi(frac(theta)) = Phi(theta))"
    - name: sum_at_least
      id: sum-at-least
      arbitrary: [function f(x)]
      formula: "forall real c: forall a, b: a - 1 <= b and all(i, a, b, f(i) >= c) implies sum(j, a, b, f(j)) >= (b - a + 1)*c"
    - name: sum_first
      id: sum-first
      arbitrary: [function f(x)]
      formula: "forall a, b: a <= b implies sum(j, a, b, f(j)) = f(a) + sum(j, a + 1, b, f(j))"
    - name: window_by_sawtooth
      id: window-by-sawtooth
      arbitrary: [integer r, real d]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - a(n) = floor(n/alpha + d)
        - S(n) = sum(j, 0, r - 1, a(n - j))
      formula: "r >= 1 implies (forall n: S(n) = alpha*n - alpha*(r - 1)/2 + r*d - Phi(n/alpha + d))"
  steps:
    - let s = floor(alpha)
    - let a(n) = floor(n/alpha + d)
    - let S(n) = sum(j, 0, r - 1, a(n - j))
    - let t = 1/sqrt(r)
    - "have goal: r >= 2 and NonSquare(r) implies (forall n >= r: forall j >= -1: (j >= 0 or r >= 3) and frac(phase(n) - j/alpha) = 0 implies Phi(phase(n)) != alpha*(D - 1))"
    - "obtain h: n from goal.3"
    - "obtain h1: j from h.2"
    - "aside h2: r >= 0"
    - arithmetic goal.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic goal.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "have h6: alpha > 1"
    - contradiction h5, h6
    - "aside h7: sqrt(r) > 0"
    - arithmetic h6 + h7
    - "aside h8: sqrt(r) != 0"
    - arithmetic (-1)*h8 + h7
    - "case h9: 2 of quotient(sqrt(r))"
    - contradiction h9, h8
    - "aside h10: t > 0"
    - arithmetic h7*h10 + h9
    - "have h11: 1 <= s < r"
    - "have h12: alpha < r"
    - arithmetic 2*h12 + goal.1 + (sqrt(r) - 1)^2 + (-1)*h3.2
    - "case h13: 2 of h11"
    - arithmetic h6 + floor(sqrt(r)).2 + tight(h13)
    - arithmetic h12 + floor(sqrt(r)).1 + h13
    - "have h12: exists N: N = S(n)"
    - "case h13: 2 of h12(sum(j1, 0, r - 1, floor(d - t*j1 + t*n)))"
    - arithmetic h13
    - arithmetic h13
    - "obtain h13: N from h12"
    - "case h14: 2 of sawtooth_periodic(r)"
    - arithmetic goal.1 + tight(h14)
    - "case h15: 2 of window_by_sawtooth(r, d)"
    - arithmetic goal.1 + tight(h15)
    - "have tie: N/alpha + d = n + 1"
    - "have h16: N = alpha*(n + 1 - d)"
    - "fact h17: h14(d + t*n)"
    - "case h18: 2 of h16"
    - arithmetic h18 + (-1)*h1.4 + h13 + (-d)*h3.2 + h17 + h15(n)
    - arithmetic h18 + h1.4 + (-1)*h13 + (d)*h3.2 + (-1)*h17 + (-1)*h15(n)
    - "case h17: 2 of tie"
    - arithmetic h17 + (t)*h16 + (n - d + 1)*h9
    - arithmetic h17 + (-t)*h16 + (d - n - 1)*h9
    - "case h16: 3 of inverse_root_irrational(r)"
    - arithmetic goal.1 + tight(h16)
    - contradiction h16, goal.2
    - "case h17: 2 of h16(n - j - N)"
    - "fact h18: floor(t*n - t*j - t*N)"
    - "case h19: 2 of h17"
    - contradiction h19, h18.1
    - "aside h20: floor(d + t*n) + floor(d + t*n - floor(d + t*n) - t*j) = n + floor(t*n - t*j - t*N) + 1"
    - "case h21: 2 of h20"
    - arithmetic (-1)*h1.3 + tie + h19 + tight(h21)
    - arithmetic h1.3 + (-1)*tie + h18.2 + tight(h21)
    - arithmetic (-1)*h1.3 + tie + h19 + (-1)*h20
    - "have h18: N = n - j"
    - "case h19: 2 of h18"
    - arithmetic (-1)*h17 + tight(h19)
    - arithmetic h17 + tight(h19)
    - "have h19: d = n + 1 - (n - j)/alpha"
    - "case h20: 2 of h19"
    - arithmetic h20 + tie + (-t)*h18
    - arithmetic h20 + (-1)*tie + (t)*h18
    - "have h20: 0 < 1/alpha < 1 and r/alpha = alpha"
    - "case h21: 3 of h20"
    - contradiction h21, h10
    - arithmetic h6 + h21*h7 + (-1)*h9
    - "case h22: 2 of h21"
    - arithmetic h22 + (-t)*h3.2 + (sqrt(r))*h9
    - arithmetic h22 + (t)*h3.2 + (-sqrt(r))*h9
    - "have terms: all(i, 1, r - 1, a(n - i) >= n - s)"
    - "obtain h21: i from terms"
    - "have h22: (j - i + r)/alpha >= 0"
    - arithmetic h1.1 + h21.2 + h22*h7 + (sqrt(r))*h20.3 + h3.2 + (j - i)*h9
    - arithmetic tight(h21.3) + h19 + (-1)*h20.3 + h22 + floor(sqrt(r)).2 + floor(d + t*n - t*i).2
    - "case h21: 3 of sum_at_least[i: floor(d + t*n - t*i)](n - floor(sqrt(r)), 1, r - 1)"
    - arithmetic goal.1 + tight(h21)
    - contradiction h21, terms
    - "case h22: 2 of sum_first[i: floor(d + t*n - t*i)](0, r - 1)"
    - arithmetic goal.1 + tight(h22)
    - "have rest: N >= a(n) + (r - 1)*(n - s)"
    - arithmetic tight(rest) + h13 + h21 + h22
    - "aside h23: r >= 1"
    - arithmetic tight(h23) + goal.1
    - "aside h24: n >= floor(sqrt(r)) + 1"
    - arithmetic tight(h24) + h.1 + tight(h11.2)
    - "have h25: (r - 1)*(n - s) >= r - 1"
    - arithmetic tight(h25) + h23*h24
    - "fact h26: floor(d + t*n)"
    - "have h27: not j >= 0"
    - "have h28: j/alpha >= 0"
    - arithmetic goal.1 + (-t - 1)*h18 + rest + h25 + h27 + h26.2 + h20.1*h27 + tie
    - "have h29: a(n) >= n + 1"
    - arithmetic tight(h29) + h19 + h28 + h26.2
    - arithmetic goal.1 + h1.1 + (-1)*h18 + rest + h25 + h29
    - "case h28: 2 of h1.2"
    - contradiction h28, h27
    - "have h29: j = -1"
    - "case h30: 2 of h29"
    - contradiction h30, h1.1
    - arithmetic tight(h27) + tight(h30)
    - "have h30: a(n) >= n"
    - arithmetic tight(h30) + h20.2 + h26.2 + tie + (-t)*h18 + (t)*h29
    - arithmetic h1.1 + (-1)*h18 + rest + h25 + h30 + h28
    - "aside h: 2 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - "aside h1: 2 > r or floor(sqrt(r))^2 = r or (forall n: r > n or (forall j: 0 > j + 1 or (0 > j and 3 > r or r >= 0 and sqrt(r) != 0) and (0 > j and 3 > r or d + t*n != t*j + floor(d + t*n) + floor(d - t*j + t*n - floor(d + t*n)) or r >= 0 and sqrt(r) != 0 and (forall j1: 0 > j1 or j1 + 1 > r or r >= 0 and sqrt(r) != 0))))"
    - "aside h2: r >= 0"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic h1.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "obtain h6: n from h1.3"
    - "obtain h7: j from h6.2"
    - "case h8: 2 of h7.2"
    - "case h9: 2 of h8.2"
    - arithmetic h1.1 + tight(h9)
    - arithmetic h5 + (-1)*h9
    - "case h9: 3 of h8.3"
    - arithmetic h1.1 + tight(h9)
    - arithmetic h5 + (-1)*h9
    - "obtain h10: j1 from h9"
    - "case h11: 2 of h10.3"
    - arithmetic h1.1 + tight(h11)
    - arithmetic h5 + (-1)*h11
