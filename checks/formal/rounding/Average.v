(* Means over independent draws of the tentative slots. *)
From Coq Require Import FunctionalExtensionality.
From Minsum Require Export Sums.

Definition redraw (slot : nat -> nat) (v t : nat) : nat -> nat := fun w => if w =? v then t else slot w.

Definition distributions (F : nat -> nat -> R) (last : nat) (vs : list nat) : Prop :=
  forall v, In v vs -> F v O = 0 /\ F v last = 1 /\ forall t, F v (t - 1)%nat <= F v t.

Definition possible (last : nat) (vs : list nat) (slot : nat -> nat) : Prop :=
  forall v, In v vs -> In (slot v) (upto last).

(* How many vertices of the edge are drawn by slot t. *)
Definition seen (edge : list nat) (slot : nat -> nat) (t : nat) : nat :=
  length (filter (fun v => slot v <=? t) edge).

Lemma seen_redraw edge slot v s t : ~ In v edge -> seen edge (redraw slot v s) t = seen edge slot t.
Proof.
  intros Out. unfold seen, redraw. f_equal. apply filter_ext_in. intros w Hw.
  destruct (Nat.eqb_spec w v); congruence.
Qed.

Lemma redraw_same slot v t : redraw slot v t v = t.
Proof. unfold redraw. now rewrite Nat.eqb_refl. Qed.

Lemma sum_single l (v : nat) f : NoDup l -> Σ w in l, ind (w =? v) * f w = ind (has l v) * f v.
Proof.
  induction 1 as [| w l Out _ IH]; simpl; [lra |]. rewrite IH, (Nat.eqb_sym v).
  destruct (Nat.eqb_spec w v) as [<- |]; simpl; [destruct (has_spec l w); simpl; [easy |] |]; lra.
Qed.

Section Average.
Variables (F : nat -> nat -> R) (last : nat).
Notation E := (average F last).
Notation chance v t := (F v t - F v (t - 1)%nat).

Lemma average_cons v vs f :
  E (v :: vs) f = Σ t in upto last, chance v t * E vs (fun slot => f (redraw slot v t)).
Proof. reflexivity. Qed.

Lemma average_ext vs f h : (forall slot, f slot = h slot) -> E vs f = E vs h.
Proof. intros. f_equal. now apply functional_extensionality. Qed.

Lemma average_plus vs : forall f h, E vs (fun slot => f slot + h slot) = E vs f + E vs h.
Proof.
  induction vs; intros; simpl; [easy |]. rewrite <- sum_plus. apply sum_ext. intros. rewrite IHvs. lra.
Qed.

Lemma average_scale vs c : forall f, E vs (fun slot => c * f slot) = c * E vs f.
Proof.
  induction vs; intros; simpl; [easy |]. rewrite <- sum_scale. apply sum_ext. intros. rewrite IHvs. lra.
Qed.

Lemma average_sum {A} vs (l : list A) f : E vs (fun slot => Σ i in l, f i slot) = Σ i in l, E vs (f i).
Proof.
  induction l; simpl; [| now rewrite average_plus, IHl].
  rewrite (average_ext _ _ (fun _ => 0 * 0)), average_scale by (intros; lra). lra.
Qed.

Lemma distributions_cons v vs : distributions F last (v :: vs) ->
  distributions F last vs /\ Σ t in upto last, chance v t = 1 /\ forall t, 0 <= chance v t.
Proof.
  intros D. destruct (D v) as (Zero & One & Up); [now left |]. split; [intros w Hw; apply D; now right |].
  rewrite telescope. split; [| intros t; specialize (Up t)]; lra.
Qed.

Lemma average_const vs c : distributions F last vs -> E vs (fun _ => c) = c.
Proof.
  induction vs; [easy |]. intros (D & Total & _)%distributions_cons. simpl.
  rewrite sum_scale_r, Total, IHvs by easy. lra.
Qed.

Lemma possible_redraw vs slot v t : possible last vs slot -> In t (upto last) ->
  possible last (v :: vs) (redraw slot v t).
Proof.
  intros Pos Ht w Hw. unfold redraw. destruct (Nat.eqb_spec w v); [easy |]. apply Pos.
  destruct Hw; congruence.
Qed.

Lemma average_le vs : distributions F last vs -> forall f h,
  (forall slot, possible last vs slot -> f slot <= h slot) -> E vs f <= E vs h.
Proof.
  induction vs; [intros _ f h Le; now apply Le |]. intros (D & _ & Pos)%distributions_cons f h Le.
  apply sum_le. intros t Ht. apply Rmult_le_compat_l; [easy |]. apply IHvs; [easy |]. intros.
  now apply Le, possible_redraw.
Qed.

Lemma least_in (l : list nat) (f : nat -> R) : l <> [] -> exists t, In t l /\ forall s, In s l -> f t <= f s.
Proof.
  induction l as [| a [| b l] IH]; [easy | exists a; split; [now left | intros s [<- | []]; lra] |].
  intros _. destruct IH as (t & Ht & Least); [easy |]. destruct (Rle_dec (f a) (f t)).
  - exists a. split; [now left |]. intros s [<- | Hs%Least]; lra.
  - exists t. split; [now right |]. intros s [<- | Hs%Least]; lra.
Qed.

Lemma some_draw_is_at_most_average vs : distributions F last vs -> forall f,
  exists slot, possible last vs slot /\ f slot <= E vs f.
Proof.
  induction vs as [| v vs IH]; [exists (fun _ => O); split; [easy | apply Rle_refl] |].
  intros (D & Total & Pos)%distributions_cons f. pose (given t := E vs (fun slot => f (redraw slot v t))).
  destruct (least_in (upto last) given) as (t & Ht & Least);
    [intros Nil; rewrite Nil in Total; simpl in Total; lra |].
  destruct (IH D (fun slot => f (redraw slot v t))) as (slot & Possible & Le).
  exists (redraw slot v t). split; [now apply possible_redraw |].
  apply Rle_trans with (Σ s in upto last, chance v s * given t);
    [rewrite sum_scale_r, Total; unfold given; lra |].
  apply sum_le. intros. apply Rmult_le_compat_l; [easy | now apply Least].
Qed.

(* Independence: the slot of any one vertex can be drawn first. *)
Lemma draw_first vs v : distributions F last vs -> In v vs -> forall f,
  E vs f = Σ t in upto last, chance v t * E vs (fun slot => f (redraw slot v t)).
Proof.
  induction vs as [| w vs IH]; [easy |]. intros (D & Total & _)%distributions_cons Hv f.
  rewrite average_cons. destruct (Nat.eq_dec w v) as [-> | Other].
  - apply sum_ext. intros t _. f_equal.
    rewrite average_cons, <- (Rmult_1_l (E _ _)), <- Total, <- sum_scale_r.
    apply sum_ext. intros s _. f_equal. apply average_ext. intros slot. f_equal.
    extensionality u. unfold redraw. now destruct (u =? v).
  - destruct Hv as [| Hv]; [easy |].
    erewrite sum_ext by (intros; rewrite (IH D Hv), <- sum_scale; reflexivity). rewrite sum_swap.
    apply sum_ext. intros t _. rewrite average_cons, <- sum_scale. apply sum_ext. intros s _.
    rewrite <- !Rmult_assoc. f_equal; [lra |]. apply average_ext. intros slot. f_equal.
    extensionality u. unfold redraw. destruct (Nat.eqb_spec u w), (Nat.eqb_spec u v); congruence.
Qed.

Variable vs : list nat.
Hypothesis D : distributions F last vs.

(* Equation (9): the chance that fewer than k members have come is the tail of a Bernoulli sum. *)
Lemma average_uncovered edge t : NoDup edge -> incl edge vs -> (t <= last)%nat -> forall k,
  E vs (fun slot => ind (seen edge slot t <? k)) = below (map (fun v => F v t) edge) k.
Proof.
  intros Distinct Inside Ht.
  induction Distinct as [| v edge Out _ IH]; intros [| k]; try exact (average_const vs _ D).
  apply incl_cons_inv in Inside as [Hv Inside]. specialize (IH Inside). rewrite (draw_first vs v D Hv).
  cbn [map below]. set (early := below _ k). set (late := below _ (S k)).
  rewrite (sum_ext _ _ (fun s => ind (s <=? t) * chance v s * (early - late) + chance v s * late)).
  - rewrite sum_plus, !sum_scale_r, sum_upto_cut, !telescope, Nat.min_l by easy.
    destruct (D v Hv) as (-> & -> & _). lra.
  - intros s _. rewrite (average_ext _ _ (fun slot => ind (seen edge slot t <? if s <=? t then k else S k))).
    + rewrite IH. destruct (s <=? t); unfold early, late; cbn [ind]; lra.
    + intros slot. rewrite <- (seen_redraw edge slot v s t Out). unfold seen. cbn [filter].
    rewrite redraw_same. now destruct (s <=? t).
Qed.

Lemma average_outsider edge v s t k : NoDup edge -> incl edge vs -> (t <= last)%nat ->
  In v vs -> ~ In v edge -> In s (upto last) ->
  E vs (fun slot => ind (seen edge slot t <? k) * ind (slot v =? s))
    = below (map (fun v => F v t) edge) k * chance v s.
Proof.
  intros Distinct Inside Ht Hv Out Hs. rewrite (draw_first vs v D Hv). set (p := below _ k).
  rewrite (sum_ext _ _ (fun u => ind (u =? s) * (p * chance v u))).
  - rewrite sum_single by apply seq_NoDup. destruct (has_spec (upto last) s); simpl; [lra | easy].
  - intros u _. rewrite (average_ext _ _ (fun slot => ind (u =? s) * ind (seen edge slot t <? k))).
    + rewrite average_scale, average_uncovered by easy. fold p. lra.
    + intros slot. rewrite seen_redraw, redraw_same by easy. lra.
Qed.
End Average.
