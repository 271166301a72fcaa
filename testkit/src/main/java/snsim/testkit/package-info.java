/**
 * What a policy's author tests with: a real control actor to question ({@link
 * snsim.testkit.ControlKit}), small whole simulations ({@link snsim.testkit.SimulationKit}), and
 * the tests that every policy must pass ({@link snsim.testkit.PolicyContract}).
 */
@NullMarked
package snsim.testkit;

import org.jspecify.annotations.NullMarked;
