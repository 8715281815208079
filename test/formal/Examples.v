(* The hypotheses of each theorem can be met, so none of them is true for want of cases. *)
From Minsum Require Export Theorem1 Orders.

(* Lemma 29, and Theorems 5 and 30. *)
Example some_trials : let ps := [0.5; 0.75; 0.75] in probabilities ps /\ 1 <= INR 2 <= mean ps /\
  below ps 2 = 0.25.
Proof. split; [intros p [<- | [<- | [<- | []]]] | simpl]; lra. Qed.

(* Theorem 17, Claim 21, and the part of Lemma 20 that concerns P. *)
Example some_tail : exists r, valid_tail (tail 1) /\ admissible (tail 1) /\ r_is (tail 1) 2.0715 r.
Proof.
  destruct constant_4_642_holds as (r & Hr & _). exists r.
  split; [apply theorem_5_holds | split; [apply tail_admissible; lra | easy]].
Qed.

(* Lemma 20, with all the mass in slot 1. *)
Example some_masses : let a (_ : nat) := 1 in let t_star := exp (1 / 2.0715) in
  sum (upto 1) a = 1 /\ gamma_at 2.0715 1 a t_star = 1 /\ INR 1 <= t_star < INR 1 + 1.
Proof.
  intros a t_star. assert (1 <= t_star < 2).
  { pose proof (exp_ineq1_le (1 / 2.0715)). pose proof ln_lt_2. split; [unfold t_star; lra |].
    rewrite <- (exp_ln 2) by lra. apply exp_increasing. lra. }
  unfold gamma_at, a. simpl. destruct Rle_dec; [| lra]. rewrite Rdiv_1. unfold t_star at 1. rewrite ln_exp.
  lra.
Qed.

(* With k = 1 a triangle suits Theorems 9, 22 and 32, and with k = 2 it suits Theorem 13. *)
Definition triangle (k : nat) : instance := {|
  vertex_count := 3; edge_count := 3;
  members e := [e; e mod 3 + 1]%nat; need _ := k; weight _ := 1 |}.

Ltac each_of_three H := destruct H as [<- | [<- | [<- | []]]].

Example triangle_well_formed k : (1 <= k <= 2)%nat -> well_formed (triangle k).
Proof.
  intros Hk e He. each_of_three He; unfold incl; simpl; repeat split; try lia; try lra; repeat constructor;
    simpl; lia.
Qed.

Example triangle_kinds : is_set_cover (triangle 1) /\
  forall e, length (members (triangle 1) e) = 2%nat /\ need (triangle 2) e = length (members (triangle 2) e).
Proof. easy. Qed.

(* A solution that is no order: a third of each vertex in each slot. *)
Definition thirds (v t : nat) : R := 1 / 3.
Definition left_open (k e t : nat) : R := nth t (if k =? 1 then [0; 1; 1 / 3] else [0; 1; 2 / 3; 1 / 3]) 0.

Example thirds_feasible k : (k = 1 \/ k = 2)%nat ->
  feasible (triangle k) thirds (left_open k) /\ forall v, Σ t in slots (triangle k), thirds v t = 1.
Proof.
  intros Hk. unfold thirds, left_open. split; [split | intros; simpl; lra].
  - intros. lra.
  - intros _ t. destruct Hk; subst; do 5 (destruct t; [simpl; lra |]); simpl; lra.
  - intros. simpl. lra.
  - intros e t ignored _ Ht. cbn [members triangle need filter].
    destruct Hk; subst; each_of_three Ht; do 2 destruct (ignored _); simpl; lra.
Qed.

(* There the LP is strictly cheaper than the order, so the ratio in Theorem 1 has work to do. *)
Example thirds_cost : lp_cost (triangle 2) (left_open 2) = 6 /\ cost (triangle 2) [1; 2; 3]%nat = 8.
Proof. unfold lp_cost, cost, left_open. simpl. lra. Qed.

Example triangle_greedy : is_greedy (triangle 1) [1; 2; 3]%nat.
Proof.
  split; [apply Permutation_refl |]. intros earlier v later Split other Other.
  destruct earlier as [| a [| b [| c [| d rest]]]]; inversion Split; subst; each_of_three Other; unfold gain;
    simpl; lra.
Qed.
