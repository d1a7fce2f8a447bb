(* Arithmetic on terms in normal form. Each operation is right on any operands, so no invariant needs a proof. *)
From Coq Require Import QArith Qreals Lia.
From Beatty Require Import Definitions Laws Syntax.
Open Scope R_scope.

Notation "x 'then_by' y" := (match x with Eq => y | Lt => Lt | Gt => Gt end) (at level 60, right associativity).

Definition sort_rank s : positive := match s with Int => 1 | Real => 2 end.

Definition op_rank o : positive :=
  match o with
  | Plus => 1 | Times => 2 | Neg => 3 | Inv => 4 | Pow _ => 5 | Power => 6 | Floor => 7 | Sqrt => 8 | Fun _ => 9
  | Arg => 10 | Nth _ => 11 | Less => 12 | AtMost => 13 | Greater => 14 | AtLeast => 15 | Equal => 16
  | Unequal => 17 | Holds _ => 18 | Fails _ => 19 | Not => 20 | And => 21 | Or => 22 | Implies => 23 | Iff => 24
  end.
Definition op_index o := match o with Pow k | Fun k | Nth k | Holds k | Fails k => k | _ => O end.

Definition binder_rank o : positive :=
  match o with
  | Sum => 1 | Least => 2 | Greatest => 3 | Iterate => 4
  | Every Int => 5 | Every Real => 6 | Exists Int => 7 | Exists Real => 8
  end.

Definition rank e : positive :=
  match e with
  | Nil => 1 | One => 2 | Term _ _ _ => 3 | Factor _ _ => 4 | Num _ => 5 | Var _ _ => 6 | Free _ _ => 7
  | Op _ _ _ => 8 | Branch _ _ _ => 9 | Bind _ _ _ _ => 10 | Call _ _ => 11
  end.

(* A monomial lists its greatest atom first, so multiplying by another keeps monomials in this order. *)
Fixpoint order (e f : expr) : comparison :=
  match e, f with
  | Term c m r, Term d n s =>
      order m n then_by Z.compare (Qnum c) (Qnum d) then_by Pos.compare (Qden c) (Qden d) then_by order r s
  | Factor a r, Factor b s | Call a r, Call b s => order a b then_by order r s
  | Num k, Num l => Z.compare k l
  | Var s i, Var t j => Nat.compare i j then_by Pos.compare (sort_rank s) (sort_rank t)
  | Free s x, Free t y => Pos.compare x y then_by Pos.compare (sort_rank s) (sort_rank t)
  | Op o a b, Op p c d =>
      Pos.compare (op_rank o) (op_rank p) then_by Nat.compare (op_index o) (op_index p)
      then_by order a c then_by order b d
  | Branch a b c, Branch x y z => order a x then_by order b y then_by order c z
  | Bind o a b c, Bind p x y z =>
      Pos.compare (binder_rank o) (binder_rank p) then_by order a x then_by order b y then_by order c z
  | _, _ => Pos.compare (rank e) (rank f)
  end.

Lemma sort_rank_eq s t : sort_rank s = sort_rank t -> s = t.
Proof. destruct s, t; easy. Qed.

Lemma op_rank_eq o p : op_rank o = op_rank p -> op_index o = op_index p -> o = p.
Proof. destruct o, p; intro H; try discriminate H; simpl; congruence. Qed.

Lemma binder_rank_eq o p : binder_rank o = binder_rank p -> o = p.
Proof. destruct o as [| | | | [] | []], p as [| | | | [] | []]; intro H; try discriminate H; reflexivity. Qed.

Lemma both_eq x y : x then_by y = Eq -> x = Eq /\ y = Eq.
Proof. destruct x; easy. Qed.

Lemma order_eq e : forall f, order e f = Eq -> e = f.
Proof.
  induction e; intros [] H; try discriminate H; cbn [order] in H; repeat (apply both_eq in H as [? H]);
    repeat match goal with c : Q |- _ => destruct c end; f_equal; try apply f_equal2;
    auto using Z.compare_eq, Pos.compare_eq, Nat.compare_eq, sort_rank_eq, op_rank_eq, binder_rank_eq.
Qed.

Definition same e f := match order e f with Eq => true | _ => false end.

Lemma same_eq e f : same e f = true -> e = f.
Proof. unfold same. destruct (order e f) eqn:E; try discriminate. auto using order_eq. Qed.

Definition reduce (c : Q) := match Qden c with xH => c | _ => Qred c end.
Definition plusQ c d := reduce (c + d).
Definition timesQ c d := reduce (c * d).

Lemma reduce_ok c : Q2R (reduce c) = Q2R c.
Proof. unfold reduce. destruct (Qden c); auto using Qeq_eqR, Qred_correct. Qed.

Lemma plusQ_ok c d : Q2R (plusQ c d) = Q2R c + Q2R d.
Proof. unfold plusQ. rewrite reduce_ok. apply Q2R_plus. Qed.

Lemma timesQ_ok c d : Q2R (timesQ c d) = Q2R c * Q2R d.
Proof. unfold timesQ. rewrite reduce_ok. apply Q2R_mult. Qed.

Lemma Q2R_integer k : Q2R (k # 1) = k.
Proof. unfold Q2R. simpl. field. Qed.

Definition term c m r := match Qnum c with Z0 => r | _ => Term c m r end.
Definition constant c := term c One Nil.
Definition atom e := Term 1 (Factor e One) Nil.
Definition as_term e := match e with Nil | Term _ _ _ => e | _ => atom e end.
Definition rational e := match e with Nil => Some 0%Q | Term c One Nil => Some c | _ => None end.

Fixpoint add (p : expr) : expr -> expr :=
  fix to q :=
    match p, q with
    | Term c m r, Term d n s =>
        match order m n with
        | Lt => Term c m (add r q)
        | Gt => Term d n (to s)
        | Eq => term (plusQ c d) m (add r s)
        end
    | Nil, _ => q
    | _, Nil => p
    | _, _ => Op Plus p q
    end.

Fixpoint insert a m :=
  match m with
  | Factor b r => match order a b with Lt => Factor b (insert a r) | _ => Factor a m end
  | _ => Factor a m
  end.

Fixpoint merge m n := match m with Factor a r => insert a (merge r n) | One => n | _ => Factor m n end.

Fixpoint scale c m p :=
  match p with
  | Term d n s => Term (timesQ c d) (merge m n) (scale c m s)
  | Nil => Nil
  | _ => Term c (Factor m p) Nil
  end.

Fixpoint mul p q := match p with Term c m r => add (scale c m q) (mul r q) | Nil => Nil | _ => Op Times p q end.

Definition sub p q := add p (scale (-1) One q).

Definition inverse p :=
  match rational p with
  | Some c => if Qeq_bool c 0 then atom (Op Inv p Nil) else constant (/ c)
  | None => atom (Op Inv p Nil)
  end.

Fixpoint repeated p n := match n with O => constant 1 | S n => mul p (repeated p n) end.

Definition raise p k :=
  match rational k with
  | Some (Z0 # 1) => constant 1
  | Some (Zpos n # 1) => repeated p (Pos.to_nat n)
  | Some (Zneg n # 1) => repeated (inverse p) (Pos.to_nat n)
  | _ => atom (Op Power p k)
  end.

Arguments plusQ : simpl never.
Arguments timesQ : simpl never.

Section Values.
  Variables (w : world) (env : nat -> cell).
  Notation val e := (number (meaning w env e)).

  Lemma term_ok c m r : val (term c m r) = Q2R c * val m + val r.
  Proof. destruct c as [[] d]; try reflexivity. unfold term, Q2R. simpl. ring. Qed.

  Lemma constant_ok c : val (constant c) = Q2R c.
  Proof. unfold constant. rewrite term_ok. simpl. ring. Qed.

  Lemma atom_ok e : meaning w env (atom e) = Number (val e).
  Proof. unfold atom. simpl. rewrite Q2R_integer. f_equal. ring. Qed.

  Lemma as_term_ok e : meaning w env (as_term e) = Number (val e).
  Proof. destruct e; try apply atom_ok; reflexivity. Qed.

  Lemma rational_ok e c : rational e = Some c -> val e = Q2R c.
  Proof.
    destruct e as [| d m r | | | | | | | | |]; try discriminate.
    - intros [= <-]. rewrite Q2R_integer. reflexivity.
    - destruct m; try discriminate. destruct r; try discriminate. intros [= <-]. simpl. ring.
  Qed.

  Lemma add_ok p : forall q, val (add p q) = val p + val q.
  Proof.
    induction p; induction q; try reflexivity; try exact (eq_sym (Rplus_0_l _)); try exact (eq_sym (Rplus_0_r _)).
    change (add (Term c p1 p2) (Term c0 q1 q2)) with
      match order p1 q1 with
      | Lt => Term c p1 (add p2 (Term c0 q1 q2))
      | Gt => Term c0 q1 (add (Term c p1 p2) q2)
      | Eq => term (plusQ c c0) p1 (add p2 q2)
      end.
    destruct (order p1 q1) eqn:E; cbn [meaning number].
    - apply order_eq in E as ->. rewrite term_ok, plusQ_ok, IHp2. ring.
    - rewrite IHp2. simpl. ring.
    - rewrite IHq2. simpl. ring.
  Qed.

  Lemma insert_ok a m : val (insert a m) = val a * val m.
  Proof.
    induction m; try reflexivity. simpl. destruct (order a m1); try reflexivity. simpl. rewrite IHm2. ring.
  Qed.

  Lemma merge_ok m n : val (merge m n) = val m * val n.
  Proof. induction m; try reflexivity; simpl; rewrite ?insert_ok, ?IHm2; ring. Qed.

  Lemma scale_ok c m p : val (scale c m p) = Q2R c * val m * val p.
  Proof. induction p; simpl; rewrite ?timesQ_ok, ?merge_ok, ?IHp2; ring. Qed.

  Lemma mul_ok p q : val (mul p q) = val p * val q.
  Proof. induction p; try reflexivity; simpl; rewrite ?add_ok, ?scale_ok, ?IHp2; ring. Qed.

  Lemma sub_ok p q : val (sub p q) = val p - val q.
  Proof. unfold sub. rewrite add_ok, scale_ok, Q2R_integer. simpl. ring. Qed.

  Lemma inverse_ok p : val (inverse p) = / val p.
  Proof.
    unfold inverse. destruct (rational p) as [c |] eqn:E; [destruct (Qeq_bool c 0) eqn:Z |];
      rewrite ?atom_ok; try reflexivity.
    rewrite constant_ok, (rational_ok _ _ E). apply Q2R_inv, Qeq_bool_neq, Z.
  Qed.

  Lemma repeated_ok p n : val (repeated p n) = val p ^ n.
  Proof. induction n; cbn [repeated]; rewrite ?constant_ok, ?Q2R_integer, ?mul_ok, ?IHn; reflexivity. Qed.

  Lemma raise_ok p k : val (raise p k) = power (val p) (val k).
  Proof.
    unfold raise. destruct (rational k) as [[[] []] |] eqn:E; rewrite ?atom_ok; try reflexivity;
      rewrite (rational_ok _ _ E), Q2R_integer, power_IZR, ?repeated_ok, ?constant_ok, ?inverse_ok.
    - apply Q2R_integer.
    - reflexivity.
    - apply pow_inv.
  Qed.
End Values.

Fixpoint is_integer e :=
  match e with
  | Nil | One | Var Int _ | Free Int _ | Op Floor _ _ => true
  | Term (_ # 1) a b | Factor a b | Branch _ a b | Bind Iterate _ a b => is_integer a && is_integer b
  | Bind (Sum | Least | Greatest) _ _ body => is_integer body
  | _ => false
  end%bool.

Lemma is_integer_ok w e : is_integer e = true -> forall env, whole (number (meaning w env e)).
Proof.
  induction e; try destruct c as [k []]; try destruct s; try destruct o; try discriminate; simpl; intros H env;
    try apply andb_prop in H as [? ?]; rewrite ?Q2R_integer; try destruct (env i); try destruct (free w x); simpl;
    auto using whole_IZR, whole_plus, whole_times, whole_If, whole_sum, whole_least, whole_greatest, whole_iterate.
Qed.
