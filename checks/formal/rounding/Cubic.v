(* The kernel of section 4: Lemma 23, formula (16), and the program of Lemma 24. *)
From Minsum Require Export Spread.

Definition cubic (t s : R) : R := 4 * s * (s + 1) / (t * (t + 1) * (t + 2)).

(* By the end of slot t, the kernel has handed out 2 (1 - unspent s t) of a unit of mass at slot s. *)
Definition unspent (s t : nat) : R :=
  if s <=? t then INR s * (INR s + 1) / ((INR t + 1) * (INR t + 2)) else 1.

Lemma unspent_early s t : (s = S t \/ s <= t)%nat ->
  unspent s t = INR s * (INR s + 1) / ((INR t + 1) * (INR t + 2)).
Proof.
  intros Hs. unfold unspent. destruct (Nat.leb_spec s t); [easy |].
  replace s with (S t) by lia. rewrite S_INR. pose proof (pos_INR t). field. lra.
Qed.

Lemma unspent_rises s t : 0 <= unspent s t <= unspent (S s) t /\ unspent s t <= 1.
Proof.
  destruct (le_lt_dec s t) as [Le | Lt].
  - rewrite !unspent_early, S_INR by lia. apply le_INR in Le. pose proof (pos_INR s).
    repeat split; [apply div_nonneg | apply Rmult_le_compat_r; [left; apply Rinv_0_lt_compat |]
      | apply Rle_div_l]; nra.
  - unfold unspent. destruct (Nat.leb_spec s t), (Nat.leb_spec (S s) t); lra || lia.
Qed.

Lemma cubic_nonneg t s : (1 <= t)%nat -> 0 <= cubic (INR t) (INR s).
Proof. intros Ht%lt_0_INR. pose proof (pos_INR s). apply div_nonneg; nra. Qed.

Lemma cubic_total G x v t :
  Σ i in upto t, apply_kernel G cubic x v i = 2 * Σ s in slots G, x v s * (1 - unspent s t).
Proof.
  induction t.
  - rewrite (sum_zero (slots G)); [simpl; lra |]. intros [| s] Hs%in_upto; [lia | unfold unspent; simpl; lra].
  - rewrite sum_upto_S, IHt. unfold apply_kernel, slots. rewrite <- sum_upto_cut, <- !sum_scale, <- sum_plus.
    apply sum_ext. intros s _. destruct (Nat.leb_spec s (S t)); cbn [ind].
    + rewrite !unspent_early, S_INR by lia. unfold cubic. pose proof (pos_INR t). field. lra.
    + unfold unspent. destruct (Nat.leb_spec s t), (Nat.leb_spec s (S t)); lra || lia.
Qed.

Lemma lemma_23 G x u t : feasible G x u -> (1 <= t)%nat ->
  Σ v in vertices G, apply_kernel G cubic x v t <= 4 / 3.
Proof.
  intros LP Ht. unfold apply_kernel. rewrite sum_swap. pose proof (lt_0_INR t Ht).
  assert (Row : forall m, Σ s in upto m, cubic (INR t) (INR s)
    = 4 / 3 * (INR m * (INR m + 1) * (INR m + 2)) / (INR t * (INR t + 1) * (INR t + 2))).
  { induction m; [simpl; lra |]. rewrite sum_upto_S, IHm, S_INR. unfold cubic. field. lra. }
  apply Rle_trans with (Σ s in upto t, cubic (INR t) (INR s)); [| rewrite Row; right; field; lra].
  eapply Rle_trans; [| apply (sum_upto_mono (min t (vertex_count G))); [intros;
    now apply cubic_nonneg | lia]].
  apply sum_le. intros s Hs%in_upto. rewrite sum_scale. pose proof (cubic_nonneg t s Ht).
  pose proof (one_per_slot G x u LP s ltac:(apply in_upto; lia)). nra.
Qed.

Lemma cubic_spread G x u : feasible G x u -> (forall v, In v (vertices G) -> Σ t in slots G, x v t = 1) ->
  spread G (apply_kernel G cubic x) (4 / 3) (2 * vertex_count G).
Proof.
  intros LP Complete. split; [| intros; now apply (lemma_23 G x u) |].
  - intros. apply sum_nonneg. intros. apply Rmult_le_pos; [now apply cubic_nonneg | apply LP].
  - intros v Hv. rewrite cubic_total, <- sum_scale. rewrite <- (Complete v Hv) at 1. apply sum_le.
    intros s [_ Hs]%in_upto.
    pose proof (x_not_negative G x u LP v s). enough (unspent s (2 * vertex_count G) <= 1 / 2) by nra.
    rewrite unspent_early, mult_INR by lia. apply le_INR in Hs. pose proof (pos_INR s). simpl.
    apply Rle_div_l; nra.
Qed.

Lemma one_point_squares s N : (1 <= s)%nat -> Σ t in upto N, unspent s (t - 1) ^ 2 <= 4 / 3 * INR s.
Proof.
  intros Hs. pose proof (lt_0_INR s Hs) as Pos.
  pose (rest (m : R) := (INR s * (INR s + 1)) ^ 2 / (3 * m * (m + 1) * (m + 2))).
  assert (Upper : forall m, (s <= m)%nat -> Σ t in upto m, unspent s (t - 1) ^ 2
    <= 4 / 3 * INR s - rest (INR m)).
  { induction 1 as [| m Hm IH].
    - eapply Rle_trans; [apply (sum_le _ _ (fun _ => 1)); intros t _; pose proof (unspent_rises s (t - 1));
        nra |].
      unfold upto. rewrite sum_const, seq_length. enough (rest (INR s) <= INR s / 3) by lra.
      apply Rle_div_l; nra.
    - rewrite sum_upto_S, pred_S, unspent_early, S_INR by lia. apply le_INR in Hm. set (w := INR m) in *.
      replace (_ ^ 2) with (rest w - rest (w + 1)
        - 2 * (INR s * (INR s + 1)) ^ 2 / (w * (w + 1) ^ 2 * (w + 2) ^ 2 * (w + 3)))
        by (unfold rest; field; lra).
      enough (0 <= 2 * (INR s * (INR s + 1)) ^ 2 / (w * (w + 1) ^ 2 * (w + 2) ^ 2 * (w + 3))) by lra.
      apply div_nonneg; [nra | repeat apply Rmult_lt_0_compat; lra]. }
  eapply Rle_trans; [apply (sum_upto_mono _ (s + N)); [intros; apply pow2_ge_0 | lia] |].
  specialize (Upper (s + N)%nat ltac:(lia)). enough (0 <= rest (INR (s + N))) by lra.
  pose proof (lt_0_INR (s + N) ltac:(lia)). apply div_nonneg; [apply pow2_ge_0 | nra].
Qed.

(* Summation by parts: mass that is nowhere behind is worth more under a falling weight. *)
Lemma ahead_is_worth_more a b h n : (forall s, 0 <= h (S s) <= h s) ->
  (forall t, (t <= n)%nat -> sum (upto t) a <= sum (upto t) b) ->
  Σ s in upto n, a s * h s <= Σ s in upto n, b s * h s.
Proof.
  intros Falls Ahead.
  enough ((sum (upto n) b - sum (upto n) a) * h (S n) <= Σ s in upto n, b s * h s - Σ s in upto n, a s * h s).
  { specialize (Ahead n (le_n _)). specialize (Falls n). nra. }
  induction n; [simpl; lra |]. specialize (IHn ltac:(intros; apply Ahead; lia)).
  specialize (Ahead (S n) (le_n _)). specialize (Falls (S n)). rewrite !sum_upto_S in *. nra.
Qed.

Lemma square_of_mean (l : list nat) a y : (forall s, 0 <= a s) -> sum l a = 1 ->
  (Σ s in l, a s * y s) ^ 2 <= Σ s in l, a s * y s ^ 2.
Proof.
  intros Ha Mass. set (m := Σ s in l, a s * y s).
  apply Rle_trans with (Σ s in l, (2 * m * (a s * y s) - m ^ 2 * a s)).
  - rewrite sum_minus, !sum_scale, Mass. fold m. lra.
  - apply sum_le. intros s _. specialize (Ha s). pose proof (pow2_ge_0 (y s - m)). nra.
Qed.
