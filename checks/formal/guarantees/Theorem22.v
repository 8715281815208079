(* Theorem 22. With Z the two ends' total in z, the edge is uncovered with a chance of at most (1 - Z/2)^2. *)
From Minsum Require Export Cubic FairTies.

Section Edge.
Variables (G : instance) (x u : nat -> nat -> R) (last e : nat).
Let z := apply_kernel G cubic x.
Hypotheses (WF : well_formed G) (LP : feasible G x u) (Z : spread G z (4 / 3) last) (He : In e (edges G)).
Hypotheses (Single : need G e = 1%nat) (Pair : length (members G e) = 2%nat).
Hypothesis Complete : forall v, In v (vertices G) -> Σ t in slots G, x v t = 1.

Let open t := Rmax 0 (1 - own_total G z e t / 2).

Lemma uncovered_below_square t : uncovered (members G e) (by_time z) 1 t <= open t ^ 2.
Proof.
  unfold open, uncovered, own_total, by_time. destruct (members G e) as [| v [| w [|]]]; try easy.
  cbn [map below].
  rewrite !sum_cons, sum_nil. set (a := sum _ _). set (b := sum _ _).
  pose proof (pow2_ge_0 (a - b)). unfold Rmin, Rmax. repeat destruct Rle_dec; nra.
Qed.

Lemma lemma_24 N : Σ t in upto N, open (t - 1) ^ 2 <= 4 / 3 * Σ t in slots G, u e t.
Proof.
  destruct (masses_exist G x u WF LP e He) as [a [Ha Mass Mean Behind]].
  assert (Open : forall t, open t <= Σ s in slots G, a s * unspent s t).
  { intros t. apply Rmax_lub; [apply sum_nonneg; intros; apply Rmult_le_pos; [easy | apply unspent_rises] |].
    unfold own_total, z. rewrite (sum_ext _ _ _ (fun v _ => cubic_total G x v t)), sum_scale, sum_swap.
    erewrite sum_ext by (intros; apply sum_scale_r).
    assert (Ahead : Σ s in slots G, a s * (1 - unspent s t)
      <= Σ s in slots G, (Σ v in members G e, x v s) * (1 - unspent s t)).
    { apply ahead_is_worth_more;
        [intros s; pose proof (unspent_rises s t); pose proof (unspent_rises (S s) t); lra |].
      intros i Hi. specialize (Behind i). rewrite Single in Behind. apply knapsack_plain in Behind; [| easy].
      rewrite (sum_ext _ _ _
        (fun v Hv => filled_complete G x v i (Complete v (member_vertex G WF e He v Hv)))) in Behind.
      rewrite Nat.min_l, sum_swap in Behind by easy. simpl in Behind. lra. }
    rewrite (sum_ext _ _ (fun s => a s - a s * unspent s t)), sum_minus in Ahead by (intros; lra). lra. }
  apply Rle_trans with (Σ t in upto N, Σ s in slots G, a s * unspent s (t - 1) ^ 2).
  - apply sum_le. intros t _. eapply Rle_trans; [| now apply square_of_mean]. apply pow_incr.
    split; [apply Rmax_l | apply Open].
  - apply Rle_trans with (4 / 3 * Σ s in slots G, INR s * a s); [| lra]. rewrite sum_swap, <- sum_scale.
    apply sum_le. intros s [Hs _]%in_upto. rewrite sum_scale. pose proof (one_point_squares s N Hs).
    specialize (Ha s). nra.
Qed.

Lemma open_0 : open 0 = 1.
Proof. unfold open. rewrite own_total_0, Rmax_right; lra. Qed.

(* A left Riemann sum of (1 - Z/2)^2 is above its integral. *)
Lemma members_pay t : 2 / 3 * (1 - open t ^ 3) <= Σ s in upto t, open (s - 1) ^ 2 * own G z e s.
Proof.
  induction t; [rewrite open_0; simpl; lra |]. rewrite sum_upto_S, pred_S.
  assert (Step : 0 <= open (S t) <= open t /\ open t - open (S t) <= own G z e (S t) / 2).
  { pose proof (own_nonneg G z _ last WF Z e He t). unfold open, Rmax. rewrite own_total_S.
    repeat destruct Rle_dec; lra. }
  assert (0 <= (open t - open (S t)) ^ 2 * (2 * open t + open (S t)))
    by (apply Rmult_le_pos; [apply pow2_ge_0 | lra]).
  pose proof (pow2_ge_0 (open t)). nra.
Qed.

Lemma lemma_25 ties : is_order G ties ->
  expected_cover G z last ties e + expected_cover G z last (rev ties) e
    <= 8 / 3 * Σ t in upto last, open (t - 1) ^ 2.
Proof.
  intros Order. unfold expected_cover. rewrite Single. eapply Rle_trans.
  { apply expected_both_ways; eauto using order_distinct, members_in_order, spread_distributions.
    now apply WF. }
  assert (Closed : open last = 0).
  { pose proof (own_total_last G z _ last WF Z e He) as Two. rewrite Pair in Two. apply Rmax_left.
    simpl in Two. lra. }
  pose proof (members_pay last) as Paid. apply Rle_trans with (2 + Σ t in upto last,
    (8 / 3 * open (t - 1) ^ 2 + 4 / 3 * (open t ^ 2 - open (t - 1) ^ 2) - open (t - 1) ^ 2 * own G z e t)).
  - apply Rplus_le_compat_l, sum_le. intros t Ht. pose proof (arriving_range G z _ last WF Z e He t Ht).
    assert (0 <= own G z e t)
      by (apply in_upto in Ht; destruct t; [lia | now apply (own_nonneg G z (4 / 3) last)]).
    pose proof (uncovered_below_square t). pose proof (uncovered_below_square (t - 1)).
    pose proof (pow2_ge_0 (open t)). pose proof (pow2_ge_0 (open (t - 1))).
    generalize dependent (open t ^ 2). generalize dependent (open (t - 1) ^ 2). intros. nra.
  - rewrite sum_minus, sum_plus, !sum_scale, (telescope last (fun t => open t ^ 2)), open_0.
    rewrite Closed in *. lra.
Qed.
End Edge.

Theorem theorem_22_holds : theorem_22.
Proof.
  intros G WF Single Pair. apply (rounds_by_edges G cubic). intros x u LP Complete z.
  pose proof (cubic_spread G x u LP Complete) as Z. do 2 eexists. split; [apply Z |]. intros ties e Order He.
  eapply Rle_trans; [apply lemma_25; auto |].
  pose proof (lemma_24 G x u e WF LP He (Single e He) Complete (2 * vertex_count G)). lra.
Qed.
