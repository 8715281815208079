(* The values of beta r(beta). The bound is e^-x exp(theta e^(c(1 - x))), and a polynomial above
   the outer exp turns the integrand of (11) into a sum of exponentials. *)
From Interval Require Import Tactic.
From Minsum Require Export Integrals Numbers.

Lemma inverse_below_1 beta : 1 < beta -> 0 < 1 - 1 / beta.
Proof. intros. enough (1 / beta < 1) by lra. apply Rlt_div_l; lra. Qed.

Lemma r_of_exponential P A beta : 1 < beta -> (forall x, P x = A * exp (1 - x)) ->
  r_is P beta (exp (1 / beta) * (1 + A / (beta - 1))).
Proof.
  intros Hb HP. exists (A / (1 - 1 / beta)). split; [| field; lra].
  apply integral_of_decay; [now apply inverse_below_1 |].
  intros x. rewrite HP, Rmult_assoc, <- exp_plus. do 2 f_equal. lra.
Qed.

Theorem constant_4_9102_holds : constant_4_9102.
Proof.
  split; [| interval]. intros beta Hb.
  replace (_ / _) with (exp (1 / beta) * (1 + / 2 / (beta - 1))) by (field; lra).
  apply r_of_exponential; [easy | apply tail_0_exp].
Qed.

(* Taylor's coefficients, with 10^-8 added for the remainder. *)
Definition coefficient (j : nat) : R := nth j [1.00000001; 1; / 2; / 6; / 24; / 120; / 720; / 5040] 0.

Lemma exp_below_polynomial y : 0 <= y <= theta -> exp y <= Σ j in seq 0 8, coefficient j * y ^ j.
Proof.
  intros Hy. assert (theta <= 0.307) by (unfold theta; interval). assert (Range : 0 <= y <= 0.307) by lra.
  clear - Range. apply Rminus_le_0. cbv [sum seq fold_right coefficient nth].
  interval with (i_taylor y, i_degree 10).
Qed.

Lemma sum_derive {A} (l : list A) (F f : A -> R -> R) x : (forall j, is_derive (F j) x (f j x)) ->
  is_derive (fun x => Σ j in l, F j x) x (Σ j in l, f j x).
Proof. intros D. induction l; simpl; [now auto_derive | now apply @is_derive_plus]. Qed.

Lemma r_by_series c beta bound : 0 <= c -> 1 < beta ->
  exp (1 / beta) * (beta + Σ j in seq 0 8, coefficient j * theta ^ j / exp 1 / (1 - 1 / beta + c * INR j))
    <= bound ->
  exists r, r_is (tail c) beta r /\ beta * r <= bound.
Proof.
  intros Hc Hb Bound. pose (A j := coefficient j * theta ^ j / exp 1). pose (d j := 1 - 1 / beta + c * INR j).
  assert (Hd : forall j, 0 < d j)
    by (intros j; pose proof (inverse_below_1 _ Hb); pose proof (pos_INR j); unfold d; nra).
  pose (term j x := A j * exp (- d j * (x - 1))). pose proof theta_range.
  destruct (dominated 1 (fun x => tail c x * exp ((x - 1) / beta))
    (fun x => Σ j in seq 0 8, term j x) (fun x => Σ j in seq 0 8, - term j x / d j)) as (v & Int & Hv).
  - intros x Hx. split; [unfold tail, Rpower; now auto_derive |].
    rewrite tail_exp, <- exp_plus. split; [left; apply exp_pos |]. set (y := exp (c * (1 - x))).
    assert (0 < y <= 1) by (split; [apply exp_pos | rewrite <- exp_0; apply exp_mono; nra]).
    rewrite (sum_ext _ _ (fun j => coefficient j * (theta * y) ^ j
      * exp (- x + (x - 1) / beta))), sum_scale_r.
    + replace (- x + theta * y + (x - 1) / beta) with (theta * y + (- x + (x - 1) / beta)) by lra.
      rewrite (exp_plus (theta * y)).
      apply Rmult_le_compat_r; [left; apply exp_pos | apply exp_below_polynomial; nra].
    + intros j _. rewrite Rpow_mult_distr, <- (Rpower_pow j y) by easy. unfold term, A, Rpower, y.
    rewrite ln_exp.
      replace (- d j * (x - 1)) with (1 + INR j * (c * (1 - x)) + (- x + (x - 1) / beta)) by (unfold d; lra).
      rewrite !exp_plus. field. pose proof (exp_pos 1). lra.
  - intros x _. split; [| eexists];
      [apply (sum_derive _ (fun j x => - term j x / d j))
        | apply (sum_derive _ term (fun j x => - d j * term j x))];
      intros j; specialize (Hd j); unfold term; auto_derive; try easy; unfold Rminus; field; lra.
  - intros x _. apply Rle_trans with (Σ _ in seq 0 8, 0); [| rewrite sum_const; lra]. apply sum_le.
    intros j Hj.
    apply Rle_div_l; [apply Hd |]. enough (0 <= term j x) by lra.
    apply Rmult_le_pos; [| left; apply exp_pos]. apply div_nonneg; [| apply exp_pos].
    apply Rmult_le_pos; [| apply pow_le; lra]. simpl in Hj.
    decompose [or] Hj; subst; try easy; cbv [coefficient nth]; lra.
  - eexists. split; [exists v; now split |]. eapply Rle_trans; [| apply Bound].
    rewrite (sum_ext _ _ (fun j => -1 * (A j / d j))), sum_scale in Hv
      by (intros; unfold term; rewrite Rminus_eq_0, Rmult_0_r, exp_0; lra).
    replace (beta * _) with (exp (1 / beta) * (beta + v)) by (field; lra).
    apply Rmult_le_compat_l; [left; apply exp_pos | unfold A, d in Hv; lra].
Qed.

Ltac by_series :=
  apply r_by_series; unfold c_low; try lra; cbv [sum seq fold_right coefficient nth theta INR]; interval.

Theorem constant_4_642_holds : constant_4_642.
Proof. by_series. Qed.

Definition beta_sharp : R := 2.0454.

Lemma constant_4_524 : exists r, r_is (tail c_low) beta_sharp r /\ beta_sharp * r <= 4.524.
Proof. unfold beta_sharp. by_series. Qed.
