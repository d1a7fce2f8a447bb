format: 2
id: distinct-shifts
kind: derivation
cites: Cloitre 2026, distinct shifts give distinct sequences
claim:
  arbitrary: [integer r, real d]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - a(n) = floor(n/alpha + d)
  formula: "r >= 2 and NonSquare(r) implies (forall real e > d: forall m: exists n >= m: a(n) < floor(n/alpha + e))"
proof:
  uses:
    - name: orbit_dense
      id: orbit-dense
      arbitrary: [integer r, real d]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
      formula: "r >= 1 and NonSquare(r) implies (forall real u, v: 0 <= u < v <= 1 implies (forall m: exists n >= m: u < frac(n/alpha + d) < v))"
  steps:
    - let phase(n) = frac(n/alpha + d)
    - "have goal: r >= 2 and NonSquare(r) implies (forall real e > d: forall m: exists n >= m: a(n) < floor(n/alpha + e))"
    - "obtain h: e from goal.3"
    - "obtain h1: m from h.2"
    - "case h2: 3 of orbit_dense(r, d)"
    - arithmetic goal.1 + tight(h2)
    - contradiction h2, goal.2
    - "fact h3: branch[: d + 1 > e](d - e + 1)"
    - "have h4: exists n: n >= m and max(0, 1 + d - e) < phase(n) < 1"
    - "case h5: 2 of h2(if(d + 1 > e, d - e + 1, 0), 1)"
    - "case h6: 2 of h3(0)"
    - arithmetic h5 + h6.1 + h6.2
    - arithmetic h5 + h6.2
    - arithmetic h5
    - contradiction h5(m), h4
    - "case h6: 2 of h3(0)"
    - arithmetic h.1 + h5 + (-1)*h6.2
    - arithmetic h5 + (-1)*h6.2
    - "obtain h5: n from h4"
    - let t = 1/sqrt(r)
    - "have h6: floor(e + t*n) > floor(d + t*n)"
    - "fact h7: floor(e + t*n)"
    - "case h8: 2 of h3(0)"
    - arithmetic h6 + h5.2 + h7.2 + h8.2
    - arithmetic h6 + floor(d + t*n).1 + h7.2 + h8.1
    - "case h7: 2 of h1(n)"
    - contradiction h7, h5.1
    - contradiction h7, h6
    - "aside h: 2 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - "aside h1: 2 > r or floor(sqrt(r))^2 = r or (forall real e: d >= e or (forall m: forall n: m > n or r >= 0 and sqrt(r) != 0))"
    - "aside h2: r >= 0"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic h1.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "obtain h6: e from h1.3"
    - "obtain h7: m from h6.2"
    - "obtain h8: n from h7"
    - "case h9: 2 of h8.2"
    - arithmetic h1.1 + tight(h9)
    - arithmetic h5 + (-1)*h9
