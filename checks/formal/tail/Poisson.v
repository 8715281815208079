(* The Poisson distribution, and the median fact (21). *)
From Minsum Require Export Calculus.

Notation Q := poisson_below.

(* Pr[Poisson(l) = i]. *)
Definition mass (l : R) (i : nat) : R := exp (- l) * (l ^ i / INR (fact i)).

Lemma mass_0 l : mass l 0 = exp (- l).
Proof. unfold mass. simpl. lra. Qed.

Lemma mass_S l i : mass l (S i) = mass l i * l / INR (S i).
Proof.
  unfold mass. rewrite fact_simpl, mult_INR. cbn [pow]. field.
  split; [apply INR_fact_neq_0 | now apply not_0_INR].
Qed.

Lemma mass_nonneg l i : 0 <= l -> 0 <= mass l i.
Proof.
  intros. apply Rmult_le_pos; [left; apply exp_pos |].
  apply div_nonneg; [now apply pow_le | apply INR_fact_lt_0].
Qed.

Lemma mass_exp l i : 0 < l -> mass l i = exp (INR i * ln l - l) / INR (fact i).
Proof.
  intros. unfold mass, Rminus. rewrite exp_plus, <- ln_pow, exp_ln by auto using pow_lt. lra.
Qed.

Lemma mass_pos l i : 0 < l -> 0 < mass l i.
Proof. intros. rewrite mass_exp by lra. apply Rdiv_lt_0_compat; [apply exp_pos | apply INR_fact_lt_0]. Qed.

Lemma Q_0 l : Q l 0 = 0.
Proof. unfold Q. simpl. lra. Qed.

Lemma Q_S l k : Q l (S k) = Q l k + mass l k.
Proof. unfold Q, mass. rewrite seq_S, sum_app. simpl. lra. Qed.

Lemma Q_at_0 k : Q 0 (S k) = 1.
Proof.
  induction k; rewrite Q_S.
  - rewrite Q_0, mass_0, Ropp_0, exp_0. lra.
  - rewrite IHk, mass_S. lra.
Qed.

Lemma Q_derive k l : is_derive (fun l => Q l (S k)) l (- mass l k).
Proof.
  revert l. induction k; intros l.
  - apply (is_derive_ext (fun l => exp (- l))); [intros; rewrite Q_S, Q_0, mass_0; lra |].
    auto_derive; [easy | rewrite mass_0; lra].
  - apply (is_derive_ext (fun l => Q l (S k) + mass l (S k))); [intros; now rewrite (Q_S _ (S k)) |].
    replace (- mass l (S k)) with (- mass l k + (mass l k - mass l (S k))) by lra.
    apply (is_derive_plus _ (fun l => mass l (S k)) _ _ _ (IHk l)).
    unfold mass. rewrite fact_simpl, mult_INR. remember (S k) as j. auto_derive; [easy |].
    subst j. cbn [pred]. field. split; [apply INR_fact_neq_0 | now apply not_0_INR].
Qed.

Lemma Q_le_1 l k : 0 <= l -> Q l (S k) <= 1.
Proof.
  intros. rewrite <- (Q_at_0 k). apply Ropp_le_cancel.
  apply (rises (fun l => - Q l (S k)) (fun l => mass l k)); [easy | |]; intros.
  - rewrite <- (Ropp_involutive (mass x k)). apply (is_derive_opp (fun l => Q l (S k))), Q_derive.
  - apply mass_nonneg. lra.
Qed.

(* A crude bound, which shows that Q tends to 0. *)
Lemma Q_vanishes l k : 0 <= l -> l * Q l k <= INR k.
Proof.
  intros Hl. enough (l * Q l k <= INR k * Q l (S k)).
  { pose proof (Q_le_1 l k Hl). pose proof (pos_INR k). nra. }
  induction k; [rewrite Q_0; simpl; lra |].
  assert (0 <= Q l (S k)).
  { clear IHk. induction (S k); [rewrite Q_0 | rewrite Q_S; pose proof (mass_nonneg l n Hl)]; lra. }
  assert (INR (S k) * mass l (S k) = mass l k * l) by (rewrite mass_S; field; now apply not_0_INR).
  rewrite (Q_S _ (S k)). rewrite (Q_S _ k) at 1. rewrite S_INR in *. lra.
Qed.

Lemma sinh_above u : 0 <= u -> 2 * u <= exp u - exp (- u).
Proof.
  intros. enough (exp 0 - exp (- 0) - 2 * 0 <= exp u - exp (- u) - 2 * u) by (rewrite Ropp_0 in *; lra).
  apply (rises (fun u => exp u - exp (- u) - 2 * u) (fun u => exp u + exp (- u) - 2)); [easy | |]; intros.
  - auto_derive; [easy | lra].
  - pose proof (exp_ineq1_le x). pose proof (exp_ineq1_le (- x)). lra.
Qed.

(* Q(k e^u) + Q(k e^-u) rises with u, because sinh u >= u. *)
Lemma pair_rises j u : let k := INR (S j) in
  0 <= u -> 2 * Q k (S j) <= Q (k * exp u) (S j) + Q (k * exp (- u)) (S j).
Proof.
  intros k Hu. assert (Hk : 0 < k) by (apply lt_0_INR; lia).
  pose (F l := Q l (S j)). pose proof (Q_derive j : forall l, is_derive F l _) as D.
  pose (slope u := k * exp u * mass (k * exp u) j).
  replace (2 * Q k (S j)) with (F (k * exp 0) + F (k * exp (- 0)))
    by (rewrite Ropp_0, exp_0, Rmult_1_r; unfold F; lra).
  apply (rises (fun u => F (k * exp u) + F (k * exp (- u))) (fun u => slope (- u) - slope u));
    [easy | |]; intros.
  - clearbody F k. derive_with D. unfold slope. lra.
  - assert (E : forall u, slope u = k * exp (INR j * ln k + k * (u - exp u)) / INR (fact j)).
    { intros v. pose proof (exp_pos v). unfold slope. rewrite mass_exp, ln_mult, ln_exp by nra.
      unfold Rdiv. rewrite <- Rmult_assoc, (Rmult_assoc k), <- exp_plus. do 3 f_equal. unfold k.
      rewrite S_INR. lra. }
    rewrite !E. apply -> Rminus_le_0.
    apply Rmult_le_compat_r; [left; apply Rinv_0_lt_compat, INR_fact_lt_0 |].
    apply Rmult_le_compat_l; [lra |]. apply exp_mono. pose proof (sinh_above x). nra.
Qed.

Theorem equation_21_holds : equation_21.
Proof.
  intros [| j]; [rewrite Q_0; lra |]. assert (Hk : 0 < INR (S j)) by (apply lt_0_INR; lia).
  apply Rnot_lt_le. intros Above. set (k := INR (S j)) in *. pose (u := / (2 * Q k (S j) - 1)).
  assert (0 < u) by (apply Rinv_0_lt_compat; lra).
  assert (u * (2 * Q k (S j) - 1) = 1) by (apply Rinv_l; lra).
  pose proof (pair_rises j u ltac:(lra)) as Pair. fold k in Pair.
  pose proof (exp_ineq1_le u). pose proof (exp_pos (- u)).
  pose proof (Q_le_1 (k * exp (- u)) j ltac:(nra)).
  pose proof (Q_vanishes (k * exp u) (S j) ltac:(nra)) as Small. fold k in Small.
  assert (exp u * Q (k * exp u) (S j) <= 1) by nra. nra.
Qed.
