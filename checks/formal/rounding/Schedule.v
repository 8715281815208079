(* What the LP says about one edge: masses a, on the slots, that the members keep ahead of. *)
From Minsum Require Export Calculus.

(* The knapsack-cover inequalities, for amounts y of the members and an amount w of the edge. *)
Definition knapsack (edge : list nat) (need : nat) (y : nat -> R) (w : R) : Prop :=
  forall ignored : nat -> bool, let k := INR need - INR (length (filter ignored edge)) in
  0 < k -> k * w <= sum (filter (fun v => negb (ignored v)) edge) y.

Lemma knapsack_plain edge k y w : (1 <= k)%nat -> knapsack edge k y w -> INR k * w <= sum edge y.
Proof.
  intros Hk%le_INR H. specialize (H (fun _ => false)). cbv zeta in H.
  rewrite count_sum, sum_filter in H. cbn [ind negb] in H. rewrite sum_const, sum_scale in H. simpl in Hk.
  lra.
Qed.

Lemma knapsack_whole edge k y : (k <= length edge)%nat -> (forall v, y v = 1) -> knapsack edge k y 1.
Proof.
  intros Hk%le_INR Hy ignored left _. pose proof (sum_split edge ignored (fun _ => 1)) as Split.
  rewrite (sum_ext _ y (fun _ => 1)) by easy. rewrite !sum_const in *. unfold left. lra.
Qed.

(* x_{v,<=t}, completed so that every vertex is whole from the last slot on. *)
Definition filled (G : instance) (x : nat -> nat -> R) (v t : nat) : R :=
  if t <? vertex_count G then Σ s in upto t, x v s else 1.

Lemma filled_complete G x v t : Σ s in slots G, x v s = 1 ->
  filled G x v t = Σ s in upto (min t (vertex_count G)), x v s.
Proof.
  intros. unfold filled. destruct (Nat.ltb_spec t (vertex_count G));
    [rewrite Nat.min_l | rewrite Nat.min_r]; easy || lia.
Qed.

Record edge_masses (G : instance) (x u : nat -> nat -> R) (e : nat) (a : nat -> R) : Prop := {
  masses_nonneg : forall t, 0 <= a t;
  masses_total : sum (slots G) a = 1;
  masses_mean : Σ t in slots G, INR t * a t <= Σ t in slots G, u e t;
  masses_behind : forall t, knapsack (members G e) (need G e)
    (fun v => filled G x v t) (sum (upto (min t (vertex_count G))) a) }.

Section Feasible.
Variables (G : instance) (x u : nat -> nat -> R).
Hypotheses (WF : well_formed G) (LP : feasible G x u).
Notation n := (vertex_count G).

Lemma filled_nonneg v t : 0 <= filled G x v t.
Proof. unfold filled. destruct (t <? n); [apply sum_nonneg; intros; apply LP | lra]. Qed.

Lemma filled_load t : Σ v in vertices G, filled G x v t <= INR t.
Proof.
  unfold filled. destruct (Nat.ltb_spec t n) as [| Late%le_INR].
  - rewrite sum_swap. eapply Rle_trans;
      [apply (sum_le _ _ (fun _ => 1)) | unfold upto; rewrite sum_const, seq_length; lra].
    intros s Hs%in_upto. apply LP, in_upto. lia.
  - unfold vertices, upto. rewrite sum_const, seq_length. lra.
Qed.

Variable e : nat.
Hypothesis He : In e (edges G).

Lemma some_vertex : (1 <= n)%nat.
Proof.
  destruct (WF e He) as (_ & Inside & Need & _). destruct (members G e) as [| v]; [simpl in Need; lia |].
  specialize (Inside v (or_introl eq_refl)). apply in_upto in Inside. lia.
Qed.

Lemma knapsack_of_lp t : (t < n)%nat ->
  knapsack (members G e) (need G e) (fun v => Σ s in upto t, x v s) (1 - u e (S t)).
Proof.
  intros Ht ignored k Hk.
  pose proof (knapsack_cover G x u LP e (S t) ignored He ltac:(apply in_upto; lia) Hk) as Cover.
  rewrite pred_S in Cover. unfold k. lra.
Qed.

(* The LP's u need not fall with time, so take the best coverage so far. *)
Fixpoint best (t : nat) : R := match t with O => 0 | S s => Rmax (best s) (1 - u e (S t)) end.

Lemma best_le_1 t : best t <= 1.
Proof.
  induction t; simpl; [lra |]. pose proof (u_not_negative G x u LP e (S (S t))). apply Rmax_lub; lra.
Qed.

Lemma best_above t : 1 - u e (S t) <= best t.
Proof.
  destruct t; [| apply Rmax_r]. destruct (WF e He) as (_ & _ & [Need _] & _).
  pose proof (knapsack_plain _ _ _ _ Need (knapsack_of_lp 0 some_vertex)) as Empty.
  rewrite sum_zero in Empty by easy. apply le_INR in Need. simpl in *. nra.
Qed.

Lemma best_behind t : (t < n)%nat ->
  knapsack (members G e) (need G e) (fun v => Σ s in upto t, x v s) (best t).
Proof.
  induction t; intros Ht; [intros ignored k _; rewrite sum_zero by easy; simpl; lra |].
  cbn [best]. apply Rmax_case; [| now apply knapsack_of_lp]. intros ignored k Hk.
  eapply Rle_trans; [apply IHt; [lia | easy] |]. apply sum_le. intros.
  apply sum_upto_mono; [intros; apply LP | lia].
Qed.

Lemma masses_exist : exists a, edge_masses G x u e a.
Proof.
  pose proof some_vertex. pose (w t := if t <? n then best t else 1). pose (a t := w t - w (t - 1)%nat).
  assert (Early : forall t, (t < n)%nat -> w t = best t)
    by (intros t Ht%Nat.ltb_lt; unfold w; now rewrite Ht).
  assert (Last : w n = 1) by (unfold w; now rewrite Nat.ltb_irrefl).
  assert (Prefix : forall t, sum (upto t) a = w t)
    by (intros; unfold a; rewrite telescope, (Early O) by easy; simpl; lra).
  exists a. split; unfold slots.
  - intros [| t]; unfold a; [simpl; lra |]. rewrite pred_S. unfold w. pose proof (best_le_1 t).
    assert (best t <= best (S t)) by apply Rmax_l.
    destruct (Nat.ltb_spec (S t) n), (Nat.ltb_spec t n); lra || lia.
  - now rewrite Prefix.
  - assert (Parts : forall m, Σ t in upto m, INR t * a t
      = Σ t in upto m, (1 - w (t - 1)%nat) - INR m * (1 - w m)).
    { induction m; [simpl; lra |]. rewrite !sum_upto_S, IHm, S_INR. unfold a. rewrite pred_S. lra. }
    rewrite Parts, Last, Rminus_eq_0, Rmult_0_r, Rminus_0_r. apply sum_le. intros [| t] Ht%in_upto; [lia |].
    rewrite pred_S, Early by lia. pose proof (best_above t). lra.
  - intros t. rewrite Prefix. unfold filled. destruct (Nat.ltb_spec t n).
    + rewrite Nat.min_l, Early by lia. now apply best_behind.
    + rewrite Nat.min_r, Last by easy. apply knapsack_whole; [now apply WF | easy].
Qed.
End Feasible.
