format: 2
id: theorem-2-padded
kind: derivation
cites: Cloitre 2026, Theorem 2, with zeros before n = 1
claim:
  arbitrary: [integer r]
  defs:
    - alpha = sqrt(r)
    - a(n) = floor(n/alpha + alpha/2)
    - "EvenSquare(m) := exists k: m = (2*k)^2"
    - padded(k) = if(k < 1, 0, a(k))
  formula: "r >= 2 implies (forall n >= r: (EvenSquare(r) implies padded(sum(j, 0, r - 1, padded(n - j))) = n + 1) and (not EvenSquare(r) implies padded(sum(j, 0, r - 1, padded(n - j))) = n))"
proof:
  uses:
    - name: theorem_2
      id: theorem-2
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - a(n) = floor(n/alpha + alpha/2)
        - S(n) = sum(j, 0, r - 1, a(n - j))
        - "EvenSquare(m) := exists k: m = (2*k)^2"
      formula: "r >= 2 implies (forall n >= r: (EvenSquare(r) implies a(S(n)) = n + 1) and (not EvenSquare(r) implies a(S(n)) = n))"
    - name: zero_padding
      id: zero-padding
      arbitrary: [integer r, real c, real d]
      defs:
        - a(n) = floor(c*n + d)
        - S(n) = sum(j, 0, r - 1, a(n - j))
        - padded(k) = if(k < 1, 0, a(k))
      formula: "r >= 1 and c > 0 implies (forall n >= r: forall m >= 1: padded(sum(j, 0, r - 1, padded(n - j))) = m iff a(S(n)) = m)"
  steps:
    - let t = 1/sqrt(r)
    - "have goal: r >= 2 implies (forall n >= r: (EvenSquare(r) implies padded(sum(j, 0, r - 1, padded(n - j))) = n + 1) and (not EvenSquare(r) implies padded(sum(j, 0, r - 1, padded(n - j))) = n))"
    - "obtain h: n from goal.2"
    - "aside h1: r >= 0"
    - arithmetic goal.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: r > 1"
    - arithmetic goal.1 + h3
    - "aside h4: sqrt(r) > 1"
    - arithmetic h4 + tight(h3) + h2.1*h4 + h2.2
    - "aside h5: sqrt(r) > 0"
    - arithmetic h4 + h5
    - "aside h6: sqrt(r) != 0"
    - arithmetic (-1)*h6 + h5
    - "case h7: 2 of quotient(sqrt(r))"
    - contradiction h7, h6
    - "aside h8: t > 0"
    - arithmetic h5*h8 + h7
    - "have h9: 1/alpha > 0"
    - contradiction h8, h9
    - "case h10: 3 of zero_padding(r, t, sqrt(r)/2)"
    - arithmetic goal.1 + tight(h10)
    - contradiction h10, h9
    - "case h11: 2 of h10(n)"
    - contradiction h11, h.1
    - "case h12: 2 of h11(n + 1)"
    - arithmetic goal.1 + h.1 + tight(h12)
    - "case h13: 2 of h11(n)"
    - arithmetic goal.1 + h.1 + tight(h13)
    - "case h14: 2 of theorem_2(r)"
    - contradiction h14, goal.1
    - "case h15: 2 of h14(n)"
    - contradiction h15, h.1
    - "case h16: 2 of h15.2"
    - "case h17: 2 of h15.1"
    - contradiction h17, h16
    - "case h18: 2 of h12.2"
    - contradiction h18, h17
    - "case h19: 2 of h.2"
    - contradiction h19.2, h18
    - contradiction h19.1, h16
    - "case h17: 1 of h15.1"
    - arithmetic (-1)*h16 + h17
    - "case h18: 2 of h13.2"
    - contradiction h18, h16
    - "case h19: 2 of h.2"
    - contradiction h19.1, h17
    - contradiction h19.2, h18
    - "aside h: 2 > r or (forall n: r > n or ((forall k: r != 4*k^2) or (forall j: 0 > j or j + 1 > r or j + 1 > n or r >= 0 and sqrt(r) != 0) and (1 > sum(j, 0, r - 1, if(j + 1 > n, 0, floor(sqrt(r)/2 - j*t + t*n))) or r >= 0 and sqrt(r) != 0)) and ((exists k: r = 4*k^2) and if(1 > sum(j, 0, r - 1, if(j + 1 > n, 0, floor(sqrt(r)/2 - j*t + t*n))), 0, floor(sqrt(r)/2 + t*sum(j, 0, r - 1, if(j + 1 > n, 0, floor(sqrt(r)/2 - j*t + t*n))))) != n + 1 or (exists k: r = 4*k^2) or (forall j: 0 > j or j + 1 > r or j + 1 > n or r >= 0 and sqrt(r) != 0) and (1 > sum(j, 0, r - 1, if(j + 1 > n, 0, floor(sqrt(r)/2 - j*t + t*n))) or r >= 0 and sqrt(r) != 0)))"
    - "aside h1: r >= 0"
    - arithmetic h.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: r > 1"
    - arithmetic h.1 + h3
    - "aside h4: sqrt(r) > 1"
    - arithmetic h4 + tight(h3) + h2.1*h4 + h2.2
    - "obtain h5: n from h.2"
    - "case h6: 2 of h5.2"
    - "case h7: 1 of h6.2"
    - "case h8: 2 of h7.2"
    - arithmetic h.1 + tight(h8)
    - arithmetic h4 + (-1)*h8
    - "obtain h8: j from h7"
    - "case h9: 2 of h8.4"
    - arithmetic h.1 + tight(h9)
    - arithmetic h4 + (-1)*h9
    - "case h7: 1 of h6.3"
    - "case h8: 2 of h7.2"
    - arithmetic h.1 + tight(h8)
    - arithmetic h4 + (-1)*h8
    - "obtain h8: j from h7"
    - "case h9: 2 of h8.4"
    - arithmetic h.1 + tight(h9)
    - arithmetic h4 + (-1)*h9
