(* Normal forms and substitution, with the proof that they keep the meaning. *)
From Coq Require Import QArith List Lra Classical FunctionalExtensionality PropExtensionality.
From Beatty Require Import Definitions Syntax Polynomials.
Open Scope R_scope.

Fixpoint conjoin a b := match a with Op And x y => Op And x (conjoin y b) | _ => Op And a b end.
Fixpoint disjoin a b := match a with Op Or x y => Op Or x (disjoin y b) | _ => Op Or a b end.

Fixpoint negate e :=
  match e with
  | Op Greater p q => Op AtLeast (sub q p) Nil
  | Op AtLeast p q => Op Greater (sub q p) Nil
  | Op Equal p q => Op Unequal p q
  | Op Unequal p q => Op Equal p q
  | Op (Holds k) a b => Op (Fails k) a b
  | Op (Fails k) a b => Op (Holds k) a b
  | Op And a b => Op Or (negate a) (negate b)
  | Op Or a b => Op And (negate a) (negate b)
  | Bind (Every s) a b body => Bind (Exists s) a b (negate body)
  | Bind (Exists s) a b body => Bind (Every s) a b (negate body)
  | _ => Op Not e Nil
  end.

Ltac equivalent := apply f_equal, propositional_extensionality.

Lemma conjoin_ok w env a b : meaning w env (conjoin a b) = meaning w env (Op And a b).
Proof. induction a; try destruct o; try reflexivity. simpl. rewrite IHa2. equivalent. simpl. tauto. Qed.

Lemma disjoin_ok w env a b : meaning w env (disjoin a b) = meaning w env (Op Or a b).
Proof. induction a; try destruct o; try reflexivity. simpl. rewrite IHa2. equivalent. simpl. tauto. Qed.

Lemma negate_ok w e : forall env, meaning w env (negate e) = Truth (~ truth (meaning w env e)).
Proof.
  induction e; intro env; try reflexivity; destruct o; try reflexivity; simpl; equivalent.
  1-2: rewrite sub_ok; lra.
  1-4: rewrite ?IHe1, ?IHe2; simpl; clear; tauto.
  - split.
    + intros [x H]. rewrite IHe3 in H. auto.
    + intro H. apply not_all_ex_not in H as [x H]. exists x. rewrite IHe3. exact H.
  - split.
    + intros H [x C]. specialize (H x). rewrite IHe3 in H. auto.
    + intros H x. rewrite IHe3. simpl. eauto.
Qed.

(* An operator at operands that are in normal form. *)
Definition build o a b :=
  match o with
  | Plus => as_term (add a b)
  | Times => as_term (mul a b)
  | Neg => as_term (sub Nil a)
  | Inv => as_term (inverse a)
  | Pow n => as_term (repeated a n)
  | Power => as_term (raise a b)
  | Floor | Sqrt | Fun _ | Nth _ => atom (Op o a b)
  | Arg | Holds _ | Fails _ => Op o a b
  | Less => Op Greater (sub b a) Nil
  | AtMost => Op AtLeast (sub b a) Nil
  | Greater | AtLeast | Equal | Unequal => Op o (sub a b) Nil
  | Not => negate a
  | And => conjoin a b
  | Or => disjoin a b
  | Implies => disjoin (negate a) b
  | Iff => Op And (disjoin (negate a) b) (disjoin (negate b) a)
  end.

Lemma build_ok w env o a b : meaning w env (build o a b) = operate w o (meaning w env a) (meaning w env b).
Proof.
  destruct o; cbn [build meaning];
    rewrite ?as_term_ok, ?atom_ok, ?conjoin_ok, ?disjoin_ok; cbn [meaning operate]; rewrite ?negate_ok;
    rewrite ?sub_ok, ?add_ok, ?mul_ok, ?inverse_ok, ?repeated_ok, ?raise_ok; try reflexivity; simpl.
  1: f_equal; ring.
  1-6: equivalent; lra.
  all: equivalent; tauto.
Qed.

Fixpoint rename (f : nat -> nat) e :=
  match e with
  | Term c m r => Term c (rename f m) (rename f r)
  | Factor a r => Factor (rename f a) (rename f r)
  | Var s i => Var s (f i)
  | Op o a b => Op o (rename f a) (rename f b)
  | Branch c a b => Branch (rename f c) (rename f a) (rename f b)
  | Bind o a b body => Bind o (rename f a) (rename f b) (rename (push O (fun i => S (f i))) body)
  | Call args body => Call (rename f args) body
  | _ => e
  end.

Lemma rename_ok w e : forall f env old, (forall i, env (f i) = old i) -> meaning w env (rename f e) = meaning w old e.
Proof.
  induction e; intros f env old H; simpl;
    rewrite ?H, ?(IHe1 f env old H), ?(IHe2 f env old H), ?(IHe3 f env old H); try reflexivity.
  f_equal. extensionality x. apply IHe3. intros []; simpl; auto.
Qed.

(* A substitution gives a term for each bound variable. *)
Definition substitution := sort -> nat -> expr.

Definition under (sigma : substitution) : substitution :=
  fun s i => match i with O => Var s O | S i => rename S (sigma s i) end.

Fixpoint argument args i :=
  match args with
  | Op Arg a rest => match i with O => a | S i => argument rest i end
  | _ => Op (Nth i) args Nil
  end.

Definition spread args : substitution := fun s i => match s with Real => argument args i | Int => Nil end.

Lemma argument_ok w env args : forall i, number (meaning w env (argument args i)) = numbers (meaning w env args) i.
Proof. induction args; intro j; try reflexivity. destruct o; try reflexivity. destruct j; simpl; auto. Qed.

Fixpoint normalise (sigma : substitution) e :=
  match e with
  | Nil => Nil
  | Term c m r => as_term (add (scale c One (normalise sigma m)) (normalise sigma r))
  | One => Term 1 One Nil
  | Factor a r => as_term (mul (normalise sigma r) (normalise sigma a))
  | Num k => as_term (constant (k # 1))
  | Var s i => as_term (sigma s i)
  | Free _ _ => atom e
  | Op o a b => build o (normalise sigma a) (normalise sigma b)
  | Branch c a b => atom (Branch (normalise sigma c) (normalise sigma a) (normalise sigma b))
  | Bind o a b body =>
      let bound := Bind o (normalise sigma a) (normalise sigma b) (normalise (under sigma) body) in
      match o with Every _ | Exists _ => bound | _ => atom bound end
  | Call args body => normalise (spread (normalise sigma args)) body
  end.

Lemma normalise_ok w e : forall sigma env old,
  (forall s i, number (meaning w env (sigma s i)) = read s (old i)) ->
  meaning w env (normalise sigma e) = meaning w old e.
Proof.
  induction e; intros sigma env old H; cbn [normalise];
    rewrite ?as_term_ok, ?atom_ok, ?build_ok, ?add_ok, ?scale_ok, ?mul_ok, ?constant_ok; cbn [meaning number];
    rewrite ?H, ?Q2R_integer, ?(IHe1 _ _ _ H), ?(IHe2 _ _ _ H), ?(IHe3 _ _ _ H); try reflexivity.
  1-3: f_equal; ring.
  - assert (E : meaning w env (Bind o (normalise sigma e1) (normalise sigma e2) (normalise (under sigma) e3))
              = meaning w old (Bind o e1 e2 e3)).
    { simpl. rewrite (IHe1 _ _ _ H), (IHe2 _ _ _ H). f_equal. extensionality x. apply IHe3.
      intros s []; simpl; [reflexivity |]. rewrite (rename_ok w _ S _ env); auto. }
    destruct o; rewrite ?atom_ok, E; reflexivity.
  - apply IHe2. intros [] i; [reflexivity |]. simpl. rewrite argument_ok, (IHe1 _ _ _ H). reflexivity.
Qed.

Definition normal := normalise Var.

Lemma normal_ok w env e : meaning w env (normal e) = meaning w env e.
Proof. apply normalise_ok. reflexivity. Qed.

(* The body of a quantifier at a term. *)
Definition instance s t body :=
  normalise (fun sought i =>
    match i, s, sought with
    | O, Int, Int | O, Real, Real => t
    | O, _, _ => Nil
    | S i, _, _ => Var sought i
    end) body.

Lemma instance_ok w env s t body x : number (meaning w env t) = read s (store s x) ->
  meaning w env (instance s t body) = meaning w (push (store s x) env) body.
Proof. intro H. apply normalise_ok. destruct s; intros [] []; auto. Qed.

(* A theorem with bodies in place of its arbitrary functions and conditions.
   Adding 0 and negating twice fix the type. *)
Fixpoint specialise (bodies : list expr) e :=
  match e with
  | Term c m r => Term c (specialise bodies m) (specialise bodies r)
  | Factor a r => Factor (specialise bodies a) (specialise bodies r)
  | Op o a b =>
      let a := specialise bodies a in
      match o with
      | Fun k => Op Plus Nil (Call a (nth k bodies Nil))
      | Holds k => Op Not (Op Not (Call a (nth k bodies Nil)) Nil) Nil
      | Fails k => Op Not (Call a (nth k bodies Nil)) Nil
      | _ => Op o a (specialise bodies b)
      end
  | Branch c a b => Branch (specialise bodies c) (specialise bodies a) (specialise bodies b)
  | Bind o a b body => Bind o (specialise bodies a) (specialise bodies b) (specialise bodies body)
  | Call args body => Call (specialise bodies args) (specialise bodies body)
  | _ => e
  end.

Definition interpret w bodies :=
  let body k xs := meaning w (reals xs) (nth k bodies Nil) in
  World (free w) (fun k xs => number (body k xs)) (fun k xs => truth (body k xs)).

Lemma specialise_ok w bodies e : forall env, meaning w env (specialise bodies e) = meaning (interpret w bodies) env e.
Proof.
  induction e; intro env; simpl; rewrite ?IHe1, ?IHe2, ?IHe3; try reflexivity.
  - destruct o; simpl; rewrite ?IHe1, ?IHe2; try reflexivity. f_equal; ring. equivalent; clear; tauto.
  - f_equal. extensionality x. apply IHe3.
Qed.

Fixpoint absent x e :=
  match e with
  | Free _ y => negb (Pos.eqb y x)
  | Term _ a b | Factor a b | Op _ a b | Call a b => absent x a && absent x b
  | Branch a b c | Bind _ a b c => absent x a && absent x b && absent x c
  | _ => true
  end%bool.

Definition assign w x c := World (fun y => if Pos.eqb y x then c else free w y) (function w) (condition w).

Lemma absent_ok w x c e : absent x e = true -> forall env, meaning (assign w x c) env e = meaning w env e.
Proof.
  induction e; simpl; intros H env; repeat (apply andb_prop in H as [H ?]);
    rewrite ?IHe1, ?IHe2, ?IHe3 by assumption; try reflexivity.
  - destruct (Pos.eqb _ _); easy.
  - f_equal. extensionality y. auto.
Qed.
