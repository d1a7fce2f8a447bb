format: 2
id: arcs-sufficient
kind: derivation
claim:
  arbitrary: [integer r, real d]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
    - U = greatest(j, 1, r - 1, if(frac(j/alpha) <= 1/alpha, Phi(j/alpha) + 1, 0))
    - V = least(j, -1, r - 1, if(frac(j/alpha) >= 1 - 1/alpha, Phi(j/alpha), r))
    - a(n) = floor(n/alpha + d)
    - S(n) = sum(j, 0, r - 1, a(n - j))
    - D = d*(alpha + 1) - (r - 1)/2
  formula: "r >= 2 and NonSquare(r) and U <= alpha*D <= V + alpha implies (forall n >= r: a(a(S(n))) = a(n))"
proof:
  uses:
    - name: defect_sign
      id: defect-sign
      arbitrary: [integer r, real d]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - D = d*(alpha + 1) - (r - 1)/2
        - phase(n) = frac(n/alpha + d)
        - a(n) = floor(n/alpha + d)
        - S(n) = sum(j, 0, r - 1, a(n - j))
      formula: "r >= 1 implies (forall n: (a(S(n)) >= n iff Phi(phase(n)) <= alpha*D) and (a(S(n)) <= n iff Phi(phase(n)) > alpha*(D - 1)))"
    - name: first_arc_bound
      id: first-arc-bound
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - U = greatest(j, 1, r - 1, if(frac(j/alpha) <= 1/alpha, Phi(j/alpha) + 1, 0))
      formula: "r >= 2 and NonSquare(r) implies (forall real theta: 0 <= theta < 1/alpha implies Phi(theta) < U)"
    - name: first_index
      id: first-index
      arbitrary: [integer r, real d]
      defs:
        - alpha = sqrt(r)
      formula: "r >= 1 implies (forall y: exists n: y <= n/alpha + d < y + 1/alpha)"
    - name: last_arc_bound
      id: last-arc-bound
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - V = least(j, -1, r - 1, if(frac(j/alpha) >= 1 - 1/alpha, Phi(j/alpha), r))
      formula: "r >= 2 implies (forall real theta: 1 - 1/alpha <= theta < 1 implies Phi(theta) >= V and (Phi(theta) = V implies (exists j: j >= -1 and (j >= 0 or r >= 3) and frac(theta - j/alpha) = 0)))"
    - name: orbit_misses_tie
      id: orbit-misses-tie
      arbitrary: [integer r, real d]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - D = d*(alpha + 1) - (r - 1)/2
        - phase(n) = frac(n/alpha + d)
      formula: "r >= 2 and NonSquare(r) implies (forall n >= r: forall j >= -1: (j >= 0 or r >= 3) and frac(phase(n) - j/alpha) = 0 implies Phi(phase(n)) != alpha*(D - 1))"
    - name: sum_monotone
      id: sum-monotone
      arbitrary: [function f(x), function g(x)]
      formula: "forall a, b: all(i, a, b, f(i) <= g(i)) implies sum(j, a, b, f(j)) <= sum(j, a, b, g(j))"
  steps:
    - let phase(n) = frac(n/alpha + d)
    - let t = 1/sqrt(r)
    - "have goal: r >= 2 and NonSquare(r) and U <= alpha*D <= V + alpha implies (forall n >= r: a(a(S(n))) = a(n))"
    - "obtain h: n from goal.5"
    - "aside h1: r >= 0"
    - arithmetic goal.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: r > 1"
    - arithmetic goal.1 + h3
    - "aside h4: sqrt(r) > 1"
    - arithmetic h4 + tight(h3) + h2.1*h4 + h2.2
    - "have h5: alpha > 1"
    - contradiction h4, h5
    - "aside h6: sqrt(r) > 0"
    - arithmetic h5 + h6
    - "aside h7: sqrt(r) != 0"
    - arithmetic (-1)*h7 + h6
    - "case h8: 2 of quotient(sqrt(r))"
    - contradiction h8, h7
    - "aside h9: t > 0"
    - arithmetic h6*h9 + h8
    - "have h10: 0 < 1/alpha < 1"
    - "case h11: 2 of h10"
    - contradiction h11, h9
    - arithmetic h5 + h11*h6 + (-1)*h8
    - "have rises: forall real x, y: x <= y implies a(x) <= a(y)"
    - "obtain h11: x from rises"
    - "obtain h12: y from h11"
    - "have h13: x/alpha <= y/alpha"
    - arithmetic h12.1 + h13*h6 + (y - x)*h8
    - arithmetic tight(h12.2) + h13 + floor(d + t*x).1 + floor(d + t*y).2
    - "have composed: forall i, l: i <= l implies a(S(i)) <= a(S(l))"
    - "obtain h11: i from composed"
    - "obtain h12: l from h11"
    - "have h13: S(i) <= S(l)"
    - "case h14: 1 of sum_monotone[j: floor(d + t*i - t*j)][j: floor(d + t*l - t*j)](0, r - 1)"
    - contradiction h14, h13
    - "obtain h15: j from h14"
    - arithmetic tight(h15.3) + floor(d + t*i - t*j).1 + floor(d + t*l - t*j).2 + h12.1*h10.1
    - "case h14: 2 of rises(sum(j, 0, r - 1, floor(d - t*j + t*i)), sum(j, 0, r - 1, floor(d - t*j + t*l)))"
    - contradiction h14, h13
    - contradiction h14, h12.2
    - "case h11: 2 of first_index(r, d)"
    - arithmetic goal.1 + tight(h11)
    - let t1 = floor(d + t*n)
    - "fact h12: floor(d + t*n)"
    - "have h13: exists p: p <= n and a(p) = a(n) and phase(p) < 1/alpha"
    - "have h14: exists i: a(n) <= i/alpha + d < a(n) + 1/alpha"
    - contradiction h11(t1), h14
    - "obtain h15: i from h14"
    - "have h16: i - 1 < n"
    - "have h17: (n - i + 1)/alpha > 0"
    - arithmetic h17 + h15.2 + h12.1
    - arithmetic h16 + h17*h6 + (i - n - 1)*h8
    - let t2 = floor(d + t*i)
    - "fact h17: floor(d + t*i)"
    - "aside h18: t2 >= t1"
    - arithmetic h15.1 + h17.2 + tight(h18)
    - "have h19: n >= i and t2 = t1 and t + t2 > d + t*i"
    - "case h20: 3 of h19"
    - arithmetic tight(h16) + tight(h20)
    - "case h21: 2 of h20"
    - arithmetic h15.1 + h17.2 + tight(h21)
    - arithmetic h10.2 + h15.2 + h17.1 + tight(h21)
    - arithmetic h15.2 + h20 + h18
    - contradiction h13(i), h19
    - "obtain h14: p from h13"
    - "have h15: exists q: q >= n and a(q) = a(n) and phase(q) >= 1 - 1/alpha"
    - "have h16: exists i: a(n) + 1 <= i/alpha + d < a(n) + 1 + 1/alpha"
    - contradiction h11(t1 + 1), h16
    - "obtain h17: i from h16"
    - "have h18: i > n"
    - "have h19: (i - n)/alpha > 0"
    - arithmetic h19 + h17.1 + h12.2
    - arithmetic h18 + h19*h6 + (n - i)*h8
    - let t2 = floor(d - t + t*i)
    - "fact h19: floor(d - t + t*i)"
    - "aside h20: t1 >= t2"
    - arithmetic h17.2 + h19.1 + tight(h20)
    - "have h21: i >= n + 1 and t2 = t1 and d + t*i >= t2 + 1"
    - "case h22: 3 of h21"
    - arithmetic tight(h18) + tight(h22)
    - "case h23: 2 of h22"
    - arithmetic h10.2 + h17.1 + h19.2 + tight(h23)
    - arithmetic h17.2 + h19.1 + tight(h23)
    - arithmetic h17.1 + h22 + h20
    - contradiction h15(i - 1), h21
    - "obtain h16: q from h15"
    - "case h17: 2 of defect_sign(r, d)"
    - arithmetic goal.1 + tight(h17)
    - "case h18: 3 of first_arc_bound(r)"
    - contradiction h18, goal.1
    - contradiction h18, goal.2
    - "case h19: 3 of h18(d + t*p - floor(d + t*p))"
    - contradiction h19, floor(d + t*p).1
    - contradiction h19, h14.3
    - "have h20: p <= a(S(p))"
    - "case h21: 1 of h17(p).2"
    - contradiction h21, h20
    - arithmetic goal.3 + h21 + h19
    - "case h21: 2 of last_arc_bound(r)"
    - contradiction h21, goal.1
    - "case h22: 3 of h21(d + t*q - floor(d + t*q))"
    - contradiction h22, h16.3
    - contradiction h22, floor(d + t*q).2
    - "case h23: 3 of orbit_misses_tie(r, d)"
    - contradiction h23, goal.1
    - contradiction h23, goal.2
    - "case h24: 2 of h23(q)"
    - arithmetic h.1 + h16.1 + tight(h24)
    - "have h25: a(S(q)) <= q"
    - "have h26: Phi(phase(q)) >= V"
    - contradiction h22.1, h26
    - "have h27: Phi(phase(q)) != alpha*(D - 1)"
    - "case h28: 2 of h22.2"
    - "case h29: 2 of h28"
    - contradiction h29, h26
    - arithmetic goal.4 + (-1)*h27 + h29
    - "have h29: exists j: j >= -1 and (j >= 0 or r >= 3) and frac(phase(q) - j/alpha) = 0"
    - contradiction h28, h29
    - "obtain h30: j from h29"
    - "case h31: 4 of h24(j)"
    - contradiction h31, h30.1
    - contradiction h31, h30.2
    - contradiction h31, h30.3
    - contradiction h31, h27
    - "case h28: 2 of h27"
    - arithmetic goal.4 + h26 + h28
    - "case h29: 2 of h17(q).4"
    - contradiction h29, h28
    - contradiction h29, h25
    - "case h26: 2 of composed(n, q)"
    - contradiction h26, h16.1
    - "case h27: 2 of composed(p, n)"
    - contradiction h27, h14.1
    - "have h28: p <= a(S(n)) <= q"
    - "case h29: 2 of h28"
    - arithmetic h20 + h27 + tight(h29)
    - arithmetic h25 + h26 + tight(h29)
    - let t2 = floor(d + t*sum(j, 0, r - 1, floor(d - t*j + t*n)))
    - "case h29: 2 of rises(t2, q)"
    - contradiction h29, h28.2
    - "case h30: 2 of rises(p, t2)"
    - contradiction h30, h28.1
    - "case h31: 2 of h.2"
    - arithmetic h14.2 + h30 + tight(h31)
    - arithmetic (-1)*h16.2 + h29 + tight(h31)
    - "aside h: 2 > r or r >= 0 and (floor(sqrt(r))^2 = r or r >= 2 and (forall j: 1 > j or j + 1 > r or r >= 0 and sqrt(r) != 0 and (t*j > t + floor(t*j) or r >= 0 and sqrt(r) != 0 and (forall j1: 0 > j1 or j1 + 1 > r or r >= 0 and sqrt(r) != 0))) and r >= 0 and (forall j: 0 > j + 1 or j + 1 > r or r >= 0 and sqrt(r) != 0 and (floor(t*j) + 1 > t + t*j or r >= 0 and sqrt(r) != 0 and (forall j1: 0 > j1 or j1 + 1 > r or r >= 0 and sqrt(r) != 0))))"
    - "aside h1: r >= 0"
    - arithmetic h.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: r > 1"
    - arithmetic h.1 + h3
    - "aside h4: sqrt(r) > 1"
    - arithmetic h4 + tight(h3) + h2.1*h4 + h2.2
    - "case h5: 2 of h.2"
    - arithmetic h.1 + tight(h5)
    - "case h6: 4 of h5.2"
    - contradiction h6, h.1
    - "obtain h7: j from h6"
    - "case h8: 3 of h7.3"
    - arithmetic h.1 + tight(h8)
    - arithmetic h4 + (-1)*h8
    - "case h9: 3 of h8.2"
    - arithmetic h.1 + tight(h9)
    - arithmetic h4 + (-1)*h9
    - "obtain h10: j1 from h9"
    - "case h11: 2 of h10.3"
    - arithmetic h.1 + tight(h11)
    - arithmetic h4 + (-1)*h11
    - arithmetic h.1 + tight(h6)
    - "obtain h7: j from h6"
    - "case h8: 3 of h7.3"
    - arithmetic h.1 + tight(h8)
    - arithmetic h4 + (-1)*h8
    - "case h9: 3 of h8.2"
    - arithmetic h.1 + tight(h9)
    - arithmetic h4 + (-1)*h9
    - "obtain h10: j1 from h9"
    - "case h11: 2 of h10.3"
    - arithmetic h.1 + tight(h11)
    - arithmetic h4 + (-1)*h11
    - "aside h1: 2 > r or floor(sqrt(r))^2 = r or greatest(j, 1, r - 1, if(t + floor(t*j) >= t*j, sum(j1, 0, r - 1, t*j - t*j1 - floor(t*j - t*j1)) + 1, 0)) + r*sqrt(r)/2 > sqrt(r)/2 + sqrt(r)*d + sqrt(r)^2*d or sqrt(r)*d + sqrt(r)^2*d > sqrt(r)/2 + r*sqrt(r)/2 + least(j, -1, r - 1, if(t + t*j >= floor(t*j) + 1, sum(j1, 0, r - 1, t*j - t*j1 - floor(t*j - t*j1)), r)) or (forall n: r > n or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 0 and sqrt(r) != 0)"
    - "aside h2: r >= 0"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic h1.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "obtain h6: n from h1.5"
    - "case h7: 1 of h6.2"
    - arithmetic h1.1 + tight(h7)
    - arithmetic h5 + (-1)*h7
    - "obtain h8: j from h7"
    - "case h9: 2 of h8.3"
    - arithmetic h1.1 + tight(h9)
    - arithmetic h5 + (-1)*h9
