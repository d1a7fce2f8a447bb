format: 2
id: arc-extrema
kind: derivation
claim:
  arbitrary: [integer r]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
    - U = greatest(j, 1, r - 1, if(frac(j/alpha) <= 1/alpha, Phi(j/alpha) + 1, 0))
    - V = least(j, -1, r - 1, if(frac(j/alpha) >= 1 - 1/alpha, Phi(j/alpha), r))
  formula: "r >= 2 and NonSquare(r) implies (forall real theta: 0 <= theta < 1/alpha implies Phi(theta) < U) and (forall real y < U: exists real theta: 0 < theta < 1/alpha and Phi(theta) > y) and (forall real theta: 1 - 1/alpha <= theta < 1 implies Phi(theta) >= V) and (exists real theta: 1 - 1/alpha <= theta < 1 and Phi(theta) = V)"
proof:
  uses:
    - name: first_arc_approached
      id: first-arc-approached
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - U = greatest(j, 1, r - 1, if(frac(j/alpha) <= 1/alpha, Phi(j/alpha) + 1, 0))
      formula: "r >= 2 and NonSquare(r) implies (forall real y < U: exists real theta: 0 < theta < 1/alpha and Phi(theta) > y)"
    - name: first_arc_bound
      id: first-arc-bound
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - U = greatest(j, 1, r - 1, if(frac(j/alpha) <= 1/alpha, Phi(j/alpha) + 1, 0))
      formula: "r >= 2 and NonSquare(r) implies (forall real theta: 0 <= theta < 1/alpha implies Phi(theta) < U)"
    - name: last_arc_attained
      id: last-arc-attained
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - V = least(j, -1, r - 1, if(frac(j/alpha) >= 1 - 1/alpha, Phi(j/alpha), r))
      formula: "r >= 2 implies (exists real theta: 1 - 1/alpha <= theta < 1 and Phi(theta) = V)"
    - name: last_arc_bound
      id: last-arc-bound
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - V = least(j, -1, r - 1, if(frac(j/alpha) >= 1 - 1/alpha, Phi(j/alpha), r))
      formula: "r >= 2 implies (forall real theta: 1 - 1/alpha <= theta < 1 implies Phi(theta) >= V and (Phi(theta) = V implies (exists j: j >= -1 and (j >= 0 or r >= 3) and frac(theta - j/alpha) = 0)))"
  steps:
    - "have goal: r >= 2 and NonSquare(r) implies (forall real theta: 0 <= theta < 1/alpha implies Phi(theta) < U) and (forall real y < U: exists real theta: 0 < theta < 1/alpha and Phi(theta) > y) and (forall real theta: 1 - 1/alpha <= theta < 1 implies Phi(theta) >= V) and (exists real theta: 1 - 1/alpha <= theta < 1 and Phi(theta) = V)"
    - "case h: 2 of last_arc_bound(r)"
    - contradiction h, goal.1
    - "have h1: forall real theta: 1 - 1/alpha <= theta < 1 implies Phi(theta) >= V"
    - "obtain h2: theta from h1"
    - "case h3: 3 of h(theta)"
    - contradiction h3, h2.1
    - contradiction h3, h2.2
    - contradiction h3.1, h2.3
    - "case h2: 2 of last_arc_attained(r)"
    - contradiction h2, goal.1
    - "case h3: 3 of first_arc_approached(r)"
    - contradiction h3, goal.1
    - contradiction h3, goal.2
    - "case h4: 3 of first_arc_bound(r)"
    - contradiction h4, goal.1
    - contradiction h4, goal.2
    - "case h5: 4 of goal.3"
    - contradiction h5, h4
    - contradiction h5, h3
    - contradiction h5, h1
    - contradiction h5, h2
    - "aside h: 2 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - let t = 1/sqrt(r)
    - let t1 = greatest(j, 1, r - 1, if(t + floor(t*j) >= t*j, sum(j1, 0, r - 1, t*j - t*j1 - floor(t*j - t*j1)) + 1, 0))
    - "aside h1: 2 > r or floor(sqrt(r))^2 = r or (forall real theta: r >= 0 and sqrt(r) != 0 and (0 > theta or theta >= t or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 2 and (forall j: 1 > j or j + 1 > r or r >= 0 and sqrt(r) != 0 and (t*j > t + floor(t*j) or r >= 0 and sqrt(r) != 0 and (forall j1: 0 > j1 or j1 + 1 > r or r >= 0 and sqrt(r) != 0))))) and ((exists real theta: theta >= 0 and t > theta and sum(j, 0, r - 1, theta - t*j - floor(theta - t*j)) >= t1) or (forall real y: r >= 2 and (forall j: 1 > j or j + 1 > r or r >= 0 and sqrt(r) != 0 and (t*j > t + floor(t*j) or r >= 0 and sqrt(r) != 0 and (forall j1: 0 > j1 or j1 + 1 > r or r >= 0 and sqrt(r) != 0))) and (y >= t1 or (forall real theta: r >= 0 and sqrt(r) != 0 and (0 >= theta or theta >= t or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0))))) and ((exists real y: t1 > y and (forall real theta: 0 >= theta or theta >= t or y >= sum(j, 0, r - 1, theta - t*j - floor(theta - t*j)))) or (forall real theta: r >= 0 and sqrt(r) != 0 and (1 > t + theta or theta >= 1 or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 0 and (forall j: 0 > j + 1 or j + 1 > r or r >= 0 and sqrt(r) != 0 and (floor(t*j) + 1 > t + t*j or r >= 0 and sqrt(r) != 0 and (forall j1: 0 > j1 or j1 + 1 > r or r >= 0 and sqrt(r) != 0))))) and ((exists real theta: t + theta >= 1 and 1 > theta and least(j, -1, r - 1, if(t + t*j >= floor(t*j) + 1, sum(j1, 0, r - 1, t*j - t*j1 - floor(t*j - t*j1)), r)) > sum(j, 0, r - 1, theta - t*j - floor(theta - t*j))) or (forall real theta: r >= 0 and sqrt(r) != 0 and (1 > t + theta or theta >= 1 or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 0 and (forall j: 0 > j + 1 or j + 1 > r or r >= 0 and sqrt(r) != 0 and (floor(t*j) + 1 > t + t*j or r >= 0 and sqrt(r) != 0 and (forall j1: 0 > j1 or j1 + 1 > r or r >= 0 and sqrt(r) != 0))))))))"
    - "aside h2: r >= 0"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic h1.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "case h6: 2 of h1.3"
    - "obtain h7: theta from h6"
    - "case h8: 3 of h7"
    - arithmetic h1.1 + tight(h8)
    - arithmetic h5 + (-1)*h8
    - "case h9: 3 of h8.3"
    - "obtain h10: j from h9"
    - "case h11: 2 of h10.3"
    - arithmetic h1.1 + tight(h11)
    - arithmetic h5 + (-1)*h11
    - contradiction h9, h1.1
    - "obtain h10: j from h9"
    - "case h11: 3 of h10.3"
    - arithmetic h1.1 + tight(h11)
    - arithmetic h5 + (-1)*h11
    - "case h12: 3 of h11.2"
    - arithmetic h1.1 + tight(h12)
    - arithmetic h5 + (-1)*h12
    - "obtain h13: j1 from h12"
    - "case h14: 2 of h13.3"
    - arithmetic h1.1 + tight(h14)
    - arithmetic h5 + (-1)*h14
    - "case h7: 2 of h6.2"
    - "obtain h8: y from h7"
    - "case h9: 3 of h8"
    - contradiction h9, h1.1
    - "obtain h10: j from h9"
    - "case h11: 3 of h10.3"
    - arithmetic h1.1 + tight(h11)
    - arithmetic h5 + (-1)*h11
    - "case h12: 3 of h11.2"
    - arithmetic h1.1 + tight(h12)
    - arithmetic h5 + (-1)*h12
    - "obtain h13: j1 from h12"
    - "case h14: 2 of h13.3"
    - arithmetic h1.1 + tight(h14)
    - arithmetic h5 + (-1)*h14
    - "obtain h10: theta from h9.2"
    - "case h11: 3 of h10"
    - arithmetic h1.1 + tight(h11)
    - arithmetic h5 + (-1)*h11
    - "obtain h12: j from h11.3"
    - "case h13: 2 of h12.3"
    - arithmetic h1.1 + tight(h13)
    - arithmetic h5 + (-1)*h13
    - "case h8: 2 of h7.2"
    - "obtain h9: theta from h8"
    - "case h10: 3 of h9"
    - arithmetic h1.1 + tight(h10)
    - arithmetic h5 + (-1)*h10
    - "case h11: 3 of h10.3"
    - "obtain h12: j from h11"
    - "case h13: 2 of h12.3"
    - arithmetic h1.1 + tight(h13)
    - arithmetic h5 + (-1)*h13
    - arithmetic h1.1 + tight(h11)
    - "obtain h12: j from h11"
    - "case h13: 3 of h12.3"
    - arithmetic h1.1 + tight(h13)
    - arithmetic h5 + (-1)*h13
    - "case h14: 3 of h13.2"
    - arithmetic h1.1 + tight(h14)
    - arithmetic h5 + (-1)*h14
    - "obtain h15: j1 from h14"
    - "case h16: 2 of h15.3"
    - arithmetic h1.1 + tight(h16)
    - arithmetic h5 + (-1)*h16
    - "obtain h9: theta from h8.2"
    - "case h10: 3 of h9"
    - arithmetic h1.1 + tight(h10)
    - arithmetic h5 + (-1)*h10
    - "case h11: 3 of h10.3"
    - "obtain h12: j from h11"
    - "case h13: 2 of h12.3"
    - arithmetic h1.1 + tight(h13)
    - arithmetic h5 + (-1)*h13
    - arithmetic h1.1 + tight(h11)
    - "obtain h12: j from h11"
    - "case h13: 3 of h12.3"
    - arithmetic h1.1 + tight(h13)
    - arithmetic h5 + (-1)*h13
    - "case h14: 3 of h13.2"
    - arithmetic h1.1 + tight(h14)
    - arithmetic h5 + (-1)*h14
    - "obtain h15: j1 from h14"
    - "case h16: 2 of h15.3"
    - arithmetic h1.1 + tight(h16)
    - arithmetic h5 + (-1)*h16
