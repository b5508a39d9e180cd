/**
 * The programs that the checker runs. They keep little on the heap and have no static state, since
 * all of that is hashed in every state.
 */
package dev.baton.proof.guest;
