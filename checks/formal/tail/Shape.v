(* The shape of the bound: it falls with c and with gamma, and it is convex. *)
From Minsum Require Export Calculus.

Definition theta : R := 1 - ln 2.

Lemma theta_range : 0 < theta < 1 / 2.
Proof.
  unfold theta. pose proof ln_lt_2. enough (ln 2 < 1) by lra.
  rewrite <- (ln_exp 1). apply ln_increasing; [lra |]. pose proof (exp_ineq1 1). lra.
Qed.

Lemma tail_exp c x : tail c x = exp (- x + theta * exp (c * (1 - x))).
Proof.
  unfold tail, Rpower, theta. rewrite ln_div, ln_exp, exp_plus by (apply exp_pos || lra).
  do 2 f_equal. lra.
Qed.

Lemma tail_0 x : tail 0 x = exp (- x) * (exp 1 / 2).
Proof. unfold tail. rewrite Rmult_0_l, exp_0, Rpower_1; [easy |]. pose proof (exp_pos 1). lra. Qed.

Lemma tail_0_exp x : tail 0 x = / 2 * exp (1 - x).
Proof. unfold Rminus. rewrite tail_0, exp_plus. lra. Qed.

Lemma tail_falls_with_c c d x : c <= d -> 1 <= x -> tail d x <= tail c x.
Proof.
  intros. rewrite !tail_exp. apply exp_mono. pose proof theta_range.
  assert (exp (d * (1 - x)) <= exp (c * (1 - x))) by (apply exp_mono; nra). nra.
Qed.

Lemma tail_admissible c : 0 <= c -> admissible (tail c).
Proof.
  intros Hc. pose proof theta_range. split; intros; rewrite !tail_exp.
  - rewrite Rminus_eq_0, Rmult_0_r, exp_0. rewrite <- exp_0 at 3. apply exp_mono. lra.
  - left. apply exp_pos.
  - apply exp_mono. assert (exp (c * (1 - y)) <= exp (c * (1 - x))) by (apply exp_mono; nra). nra.
  - eapply Rle_trans; [| now apply exp_convex]. apply exp_mono.
    replace (c * (1 - (s * x + (1 - s) * y))) with (s * (c * (1 - x)) + (1 - s) * (c * (1 - y))) by lra.
    pose proof (exp_convex (c * (1 - x)) (c * (1 - y)) s ltac:(easy)). nra.
Qed.
