/** Classes, their initialisation, and access to their members by reflection or a VarHandle. */
package dev.baton.check.model.reflect;
