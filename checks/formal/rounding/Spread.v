(* A spread schedule z with a bounded load, whatever its kernel. Each slot in which an edge is
   still uncovered delays it by at most the load, less what the edge's own members take of it. *)
From Minsum Require Export Delay Schedule.

Definition by_time (z : nat -> nat -> R) (v t : nat) : R := Rmin 1 (Σ s in upto t, z v s).

Record spread (G : instance) (z : nat -> nat -> R) (load : R) (last : nat) : Prop := {
  spread_nonneg : forall v t, In v (vertices G) -> (1 <= t)%nat -> 0 <= z v t;
  spread_load : forall t, (1 <= t)%nat -> Σ v in vertices G, z v t <= load;
  spread_whole : forall v, In v (vertices G) -> 1 <= Σ t in upto last, z v t }.

Definition expected_cover (G : instance) z last ties (e : nat) : R :=
  average (by_time z) last (vertices G)
    (fun slot => INR (cover_time (members G e) (need G e) (by_slot last ties slot))).

Definition expected_cost (G : instance) z last ties : R :=
  average (by_time z) last (vertices G) (fun slot => cost G (by_slot last ties slot)).

Lemma expected_by_edges G z last ties :
  expected_cost G z last ties = Σ e in edges G, weight G e * expected_cover G z last ties e.
Proof. unfold expected_cost, cost. rewrite average_sum. apply sum_ext. intros. apply average_scale. Qed.

Lemma order_distinct G order : is_order G order -> NoDup order.
Proof. intros H. apply (Permutation_NoDup (Permutation_sym H)), seq_NoDup. Qed.

Lemma order_reversed G order : is_order G order -> is_order G (rev order).
Proof. unfold is_order. now rewrite <- Permutation_rev. Qed.

Lemma members_in_order G e order : well_formed G -> In e (edges G) -> is_order G order ->
  incl (members G e) order.
Proof. intros WF He Order v Hv. apply (Permutation_in _ (Permutation_sym Order)). now apply (WF e He). Qed.

Section Spread.
Variables (G : instance) (z : nat -> nat -> R) (load : R) (last : nat).
Hypotheses (WF : well_formed G) (Z : spread G z load last).

Lemma total_nonneg v t : In v (vertices G) -> 0 <= Σ s in upto t, z v s.
Proof. intros. apply sum_nonneg. intros s Hs%in_upto. now apply Z. Qed.

Lemma by_time_step v t : In v (vertices G) -> 0 <= by_time z v (S t) - by_time z v t <= z v (S t).
Proof.
  intros Hv. pose proof (spread_nonneg _ _ _ _ Z v (S t) Hv ltac:(lia)).
  unfold by_time, Rmin. rewrite sum_upto_S. repeat destruct Rle_dec; lra.
Qed.

Lemma spread_distributions : distributions (by_time z) last (vertices G).
Proof.
  intros v Hv. repeat split; [apply Rmin_right; simpl; lra | now apply Rmin_left, Z |].
  intros [| t]; [apply Rle_refl |]. rewrite pred_S. pose proof (by_time_step v t Hv). lra.
Qed.

Lemma some_order_beats_the_mean : exists order, is_order G order /\
  cost G order <= expected_cost G z last (vertices G).
Proof.
  destruct (some_draw_is_at_most_average _ _ _ spread_distributions
    (fun slot => cost G (by_slot last (vertices G) slot)))
    as (slot & Possible & Le).
  eexists. split; [apply by_slot_perm, Possible | apply Le].
Qed.

Variable e : nat.
Hypothesis He : In e (edges G).

(* The members' part of slot t, and of the slots up to t. *)
Definition own (t : nat) : R := Σ v in members G e, z v t.
Definition own_total (t : nat) : R := Σ v in members G e, Σ s in upto t, z v s.

Lemma member_vertex v : In v (members G e) -> In v (vertices G).
Proof. now apply WF. Qed.

Lemma own_nonneg t : 0 <= own (S t).
Proof. apply sum_nonneg. intros v Hv%member_vertex. apply Z; [easy | lia]. Qed.

Lemma own_total_0 : own_total 0 = 0.
Proof. now apply sum_zero. Qed.

Lemma own_total_S t : own_total (S t) = own_total t + own (S t).
Proof. unfold own_total, own. rewrite <- sum_plus. apply sum_ext. intros. apply sum_upto_S. Qed.

Lemma own_total_last : INR (length (members G e)) <= own_total last.
Proof.
  rewrite <- (Rmult_1_r (INR _)), <- sum_const. apply sum_le. intros v Hv%member_vertex. now apply Z.
Qed.

Lemma arriving_range t : In t (upto last) ->
  0 <= arriving (members G e) (by_time z) (vertices G) t <= load - own t.
Proof.
  intros Ht%in_upto. destruct t as [| t]; [lia |]. unfold arriving. rewrite pred_S. split.
  - apply sum_nonneg. intros v Hv. apply Rmult_le_pos; [apply ind_range | now apply by_time_step].
  - pose proof (spread_load _ _ _ _ Z (S t) ltac:(lia)) as Load.
    destruct (WF e He) as (Distinct & Inside & _).
    rewrite (sum_split _ (has (members G e))) in Load.
    rewrite (sum_perm _ _ _ (filter_has _ _ Distinct (seq_NoDup _ _) Inside)) in Load.
    rewrite <- sum_filter. eapply Rle_trans; [apply (sum_le _ _ (fun v => z v (S t))) | unfold own; lra].
    intros v [Hv _]%filter_In. now apply by_time_step.
Qed.

(* Here p t bounds the chance that the edge is uncovered after slot t. *)
Theorem cover_by_load ties p : is_order G ties -> (forall t, 0 <= p t) ->
  (forall t, uncovered (members G e) (by_time z) (need G e) t <= p t) ->
  expected_cover G z last ties e
  <= INR (need G e) + (load * Σ t in upto last, p (t - 1)%nat - Σ t in upto last, p (t - 1)%nat * own t).
Proof.
  intros Order Pos Above. eapply Rle_trans.
  { apply expected_cover_time; eauto using order_distinct, members_in_order, spread_distributions.
    now apply WF. }
  apply Rplus_le_compat_l. rewrite <- sum_scale, <- sum_minus. apply sum_le. intros t Ht%arriving_range.
  specialize (Pos (t - 1)%nat). specialize (Above (t - 1)%nat). nra.
Qed.
End Spread.

(* From a bound on each edge to the statement about Algorithm 1. *)
Definition apply_kernel (G : instance) (K : R -> R -> R) (x : nat -> nat -> R) (v t : nat) : R :=
  Σ s in upto (min t (vertex_count G)), K (INR t) (INR s) * x v s.

Lemma rounds_by_edges G K ratio :
  (forall x u, feasible G x u -> (forall v, In v (vertices G) -> Σ t in slots G, x v t = 1) ->
   let z := apply_kernel G K x in exists load last, spread G z load last /\
   forall ties e, is_order G ties -> In e (edges G) ->
   expected_cover G z last ties e + expected_cover G z last (rev ties) e
     <= 2 * ratio * Σ t in slots G, u e t) ->
  rounds_within G K ratio.
Proof.
  intros Edges x u LP Complete. destruct (Edges x u LP Complete) as (load & last & Z & Bound).
  exists last. split; [intros; now apply Rmin_left, Z |]. intros ties e Order He.
  specialize (Bound ties e Order He).
  unfold expected_time, expected_cover in *. change (placed G K x) with (by_time (apply_kernel G K x)).
  erewrite average_ext by (intros; apply Rmult_comm). rewrite average_scale, average_plus. lra.
Qed.

Lemma rounds_within_more G K ratio more : ratio <= more -> rounds_within G K ratio -> rounds_within G K more.
Proof.
  intros Le Rounds x u LP Complete. destruct (Rounds x u LP Complete) as (last & Whole & Bound). exists last.
  split; [easy |]. intros. eapply Rle_trans; [now apply Bound |].
  apply Rmult_le_compat_r; [apply sum_nonneg; intros; apply LP | easy].
Qed.
