format: 2
id: boundary-target
kind: derivation
cites: Cloitre 2026, the target inequality of Lemmas 18 and 19
claim:
  arbitrary: [integer r]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - s = floor(alpha)
    - beta = alpha - s
    - t = r - s^2
    - u = floor(t/2)
    - E(A) = sum(j, A - s, A - 1, frac(j*beta))
    - maxE = greatest(A, 0, s, E(A))
    - minE = least(A, 0, s, E(A))
    - "Target := maxE - minE + (1 - beta)*(u + 1) < s - 1"
  formula: r >= 2 and NonSquare(r) implies (Target iff r > 10)
proof:
  uses:
    - name: target_large_orders
      id: target-large-orders
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - s = floor(alpha)
        - beta = alpha - s
        - t = r - s^2
        - u = floor(t/2)
        - E(A) = sum(j, A - s, A - 1, frac(j*beta))
        - maxE = greatest(A, 0, s, E(A))
        - minE = least(A, 0, s, E(A))
        - "Target := maxE - minE + (1 - beta)*(u + 1) < s - 1"
      formula: r >= 169 and NonSquare(r) implies Target
    - name: target_small_orders
      id: target-small-orders
      defs:
        - root(n) = floor(sqrt(n))
        - window(n, A) = sum(j, A - root(n), A - 1, frac(j*frac(sqrt(n))))
      formula: all(n, 2, 168, root(n)^2 != n implies (greatest(A, 0, root(n), window(n, A)) - least(A, 0, root(n), window(n, A)) + (1 - frac(sqrt(n)))*(floor((n - root(n)^2)/2) + 1) < root(n) - 1 iff n > 10))
  steps:
    - "have goal: r >= 2 and NonSquare(r) implies (Target iff r > 10)"
    - "have h: not r >= 169"
    - "case h1: 3 of target_large_orders(r)"
    - contradiction h1, h
    - contradiction h1, goal.2
    - "case h2: 2 of goal.3"
    - arithmetic h + h2.2
    - contradiction h2.2, h1
    - "case h1: 4 of target_small_orders(r)"
    - contradiction h1, goal.1
    - arithmetic tight(h) + tight(h1)
    - contradiction h1, goal.2
    - contradiction h1, goal.3
    - "aside h: 2 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - let t1 = floor(sqrt(r))
    - "aside h1: 2 > r or t1^2 = r or r >= 0 and t1 >= 0 and (forall A: 0 > A or A > t1 or r >= 0 and (forall j: A > t1 + j or j + 1 > A or r >= 0))"
    - "aside h2: r >= 0"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic h1.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "case h6: 3 of h1.3"
    - arithmetic h1.1 + tight(h6)
    - arithmetic h5 + floor(sqrt(r)).2 + tight(h6)
    - "obtain h7: A from h6"
    - "case h8: 2 of h7.3"
    - arithmetic h1.1 + tight(h8)
    - "obtain h9: j from h8"
    - arithmetic h1.1 + tight(h9.3)
