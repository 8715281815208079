(* ln Q is concave in the mean and the logarithm of the bound is convex, so one separating
   line settles a given k for every gamma. For large k, the tangent at gamma = 1 is such a line. *)
From Minsum Require Export Poisson Shape.

Definition allows (c : R) (k : nat) : Prop := forall x, 1 <= x -> Q (INR k * x) k <= tail c x.

(* Q(l, j + 1) / mass(l, j), the inverse of the hazard rate. It visibly falls as l grows. *)
Fixpoint mills (l : R) (j : nat) : R :=
  match j with O => 1 | S i => 1 + mills l i * INR (S i) / l end.

Lemma Q_mills l j : 0 < l -> Q l (S j) = mass l j * mills l j.
Proof.
  intros. induction j; rewrite Q_S; [rewrite Q_0; simpl; lra |].
  rewrite IHj, mass_S. cbn [mills]. field. split; [lra | now apply not_0_INR].
Qed.

Lemma mills_falls l l' j : 0 < l <= l' -> 1 <= mills l' j <= mills l j.
Proof.
  intros. induction j; cbn [mills]; [lra |]. pose proof (pos_INR (S j)).
  assert (0 < / l' <= / l) by (split; [apply Rinv_0_lt_compat | apply Rinv_le_contravar]; lra).
  assert (0 <= mills l' j * INR (S j) <= mills l j * INR (S j)) by nra. nra.
Qed.

Lemma mills_pos l j : 0 < l -> 0 < mills l j.
Proof. intros. pose proof (mills_falls l l j). lra. Qed.

Lemma Q_pos l j : 0 < l -> 0 < Q l (S j).
Proof. intros. rewrite Q_mills by easy. apply Rmult_lt_0_compat; auto using mass_pos, mills_pos. Qed.

Lemma Q_tangent l l0 j : 0 < l -> 0 < l0 -> ln (Q l (S j)) <= ln (Q l0 (S j)) - (l - l0) / mills l0 j.
Proof.
  intros Hl Hl0. assert (D : forall x, 0 < x -> is_derive (fun x => ln (Q x (S j))) x (- / mills x j)).
  { intros x Hx. pose proof (mass_pos x j Hx). pose proof (mills_pos x j Hx).
    replace (- / mills x j) with (- mass x j * / Q x (S j)) by (rewrite Q_mills by easy; field; lra).
    apply (is_derive_comp ln (fun x => Q x (S j))); [now apply is_derive_ln, Q_pos | apply Q_derive]. }
  assert (0 < Rmin l0 l) by now apply Rmin_pos.
  destruct (MVT_gen (fun x => ln (Q x (S j))) l0 l (fun x => - / mills x j)) as (x & Hx & E).
  - intros. apply D. lra.
  - intros. apply derivable_continuity. eexists. apply D. lra.
  - assert (Inv : forall a b, 0 < a <= b -> / mills a j <= / mills b j).
    { intros a b Hab. pose proof (mills_falls a b j Hab). apply Rinv_le_contravar; lra. }
    unfold Rmin, Rmax in Hx. destruct (Rle_dec l0 l).
    + specialize (Inv l0 x ltac:(lra)). nra.
    + specialize (Inv x l0 ltac:(lra)). nra.
Qed.

(* The tangent to ln Q at x0 has the slope - k / mills. It must pass under the tangent
   to the logarithm of the bound that has the same slope. *)
Definition separates (c x0 k mass0 mills0 : R) : Prop :=
  let m := (k / mills0 - 1) / c in
  0 < m /\ 0 <= m * (1 + c - ln (m / theta)) - ln (mass0 * mills0) - k / mills0 * x0.

Lemma allows_by_tangent c j x0 : let k := INR (S j) in 0 < c -> 0 < x0 ->
  separates c x0 k (mass (k * x0) j) (mills (k * x0) j) -> allows c (S j).
Proof.
  intros k Hc Hx0 [Hm Gap] x Hx. assert (0 < k) by (apply lt_0_INR; lia). fold k.
  rewrite <- Q_mills in Gap by nra. set (m := (k / mills (k * x0) j - 1) / c) in *.
  pose proof (Q_tangent (k * x) (k * x0) j ltac:(nra) ltac:(nra)) as Upper.
  pose proof theta_range. pose proof (exp_tangent (c * (1 - x)) (ln (m / theta))) as Lower.
  rewrite exp_ln in Lower by (apply Rdiv_lt_0_compat; lra).
  apply (Rmult_le_compat_l theta) in Lower; [| lra].
  rewrite <- Rmult_assoc in Lower. replace (theta * (m / theta)) with m in Lower by (field; lra).
  assert (m * c * x = (k / mills (k * x0) j - 1) * x)
    by (f_equal; unfold m, Rdiv at 1; rewrite Rmult_assoc, Rinv_l; lra).
  rewrite tail_exp, <- (exp_ln (Q _ _)) by (apply Q_pos; nra). apply exp_mono. lra.
Qed.

Lemma allows_1 c : allows c 1.
Proof.
  intros x _. rewrite Q_S, Q_0, mass_0, tail_exp, Rplus_0_l. apply exp_mono.
  pose proof theta_range. pose proof (exp_pos (c * (1 - x))). simpl. nra.
Qed.

(* By (21), ln Q falls at least this fast at gamma = 1. *)
Definition steepness (j : nat) : R := 2 * INR (S j) * mass (INR (S j)) j.

Lemma steepness_rises j : steepness j <= steepness (S j).
Proof.
  unfold steepness. rewrite mass_S, (S_INR (S j)). set (k := INR (S j)).
  assert (Hk : 0 < k) by (apply lt_0_INR; lia). assert (Hj : INR j = k - 1) by (unfold k; rewrite S_INR; lra).
  assert (E : forall l, 0 < l -> l * l * mass l j = exp ((k + 1) * ln l - l) / INR (fact j)).
  { intros l Hl. rewrite mass_exp, Hj by easy.
    replace ((k + 1) * ln l - l) with (ln l + ln l + ((k - 1) * ln l - l)) by lra.
    rewrite !exp_plus, exp_ln by easy. lra. }
  enough (k * k * mass k j <= (k + 1) * (k + 1) * mass (k + 1) j).
  { apply (Rmult_le_reg_l k); [easy |]. field_simplify; lra. }
  rewrite !E by lra. apply Rmult_le_compat_r; [left; apply Rinv_0_lt_compat, INR_fact_lt_0 |].
  apply exp_mono. pose proof (ln_step (k + 1) k ltac:(lra) Hk) as Step. apply Rle_div_r in Step; lra.
Qed.

Lemma allows_large c i j : 1 + c * theta <= steepness i -> (i <= j)%nat -> allows c (S j).
Proof.
  intros Hi Hij x Hx. assert (Hj : 1 + c * theta <= steepness j).
  { induction Hij; [easy |]. pose proof (steepness_rises m). lra. }
  unfold steepness in Hj. pose proof (equation_21_holds (S j)) as Median. set (k := INR (S j)) in *.
  assert (Hk : 0 < k) by (apply lt_0_INR; lia).
  assert (Slope : 1 + c * theta <= k / mills k j).
  { pose proof (mills_pos k j Hk). rewrite Q_mills in Median by easy. apply Rle_div_r; nra. }
  apply ln_le in Median; [| now apply Q_pos]. rewrite ln_div, ln_1 in Median by lra.
  pose proof (Q_tangent (k * x) k j ltac:(nra) Hk).
  rewrite tail_exp, <- (exp_ln (Q _ _)) by (apply Q_pos; nra). apply exp_mono.
  pose proof theta_range. pose proof (exp_ineq1_le (c * (1 - x))).
  assert (theta = 1 - ln 2) by easy. nra.
Qed.
