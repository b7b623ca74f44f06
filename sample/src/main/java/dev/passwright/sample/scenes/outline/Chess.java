package dev.passwright.sample.scenes.outline;

import dev.passwright.sample.world.Camera;
import dev.passwright.sample.world.Material;
import dev.passwright.sample.world.Prop;
import dev.passwright.sample.world.Shape;
import dev.passwright.sample.world.Shapes;
import dev.passwright.sample.world.Sky;
import dev.passwright.sample.world.World;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** An endgame. The pieces are the first props. */
final class Chess {
  private static final Material IVORY = Material.glossy(0xF2E6D0);
  private static final Material RED = Material.glossy(0x9C2028);
  private static final double BOARD = 0.2;

  private static final Shape PAWN =
      piece(
          0.1, 0.3, 0.07, 0.56, 0.22, 0.6, 0.06, 0.65, 0.19, 0.73, 0.19, 0.9, 0.08, 0.97, 0, 0.97);
  private static final Shape ROOK =
      piece(
          0.2, 0.32, 0.16, 0.8, 0.28, 0.88, 0.28, 0.92, 0.28, 1.14, 0.27, 1.16, 0.19, 1.16, 0.19,
          1.05, 0, 1.05);
  private static final Shape BISHOP =
      piece(
          0.11, 0.34, 0.07, 0.8, 0.26, 0.86, 0.06, 0.92, 0.23, 1.08, 0.12, 1.3, 0.02, 1.36, 0.08,
          1.42, 0, 1.47);
  private static final Shape QUEEN =
      piece(
          0.13, 0.36, 0.07, 1.06, 0.3, 1.13, 0.09, 1.19, 0.13, 1.42, 0.3, 1.62, 0.15, 1.6, 0.03,
          1.69, 0.1, 1.76, 0, 1.82);

  private static final List<Prop> PIECES =
      List.of(
          place(QUEEN, IVORY, 4, 4, 1.5),
          place(BISHOP, IVORY, 2, 5, 1.2),
          place(ROOK, IVORY, 6, 6, 0.9),
          place(PAWN, IVORY, 1, 6, 0.7),
          place(PAWN, IVORY, 4, 6, 0.7),
          place(PAWN, IVORY, 7, 4, 0.7),
          place(QUEEN, RED, 1, 2, 1.5),
          place(BISHOP, RED, 6, 2, 1.2),
          place(ROOK, RED, 4, 0, 0.9),
          place(PAWN, RED, 0, 4, 0.7),
          place(PAWN, RED, 2, 1, 0.7),
          place(PAWN, RED, 7, 1, 0.7));

  static final World WORLD =
      World.outdoors(
          new Camera(0.1, 11.5, 18, 25),
          Sky.studio(0x64748C, 0x4C5464),
          Material.matte(0x4C5464),
          List.of(),
          withBoard());

  private Chess() {}

  static boolean isPiece(int index) {
    return index < PIECES.size();
  }

  /** Continues the outline of the base that all pieces share. */
  private static Shape piece(double... body) {
    DoubleStream base =
        DoubleStream.of(0, 0, 0.33, 0, 0.35, 0.02, 0.35, 0.11, 0.26, 0.14, 0.3, 0.2);
    return Shapes.lathe(1, DoubleStream.concat(base, DoubleStream.of(body)).toArray());
  }

  private static Prop place(Shape shape, Material side, int file, int rank, double height) {
    return Prop.of(shape, side).at(file - 3.5, BOARD, rank - 3.5).occluding(0.22, 0.1, height);
  }

  private static List<Prop> withBoard() {
    List<Prop> props = new ArrayList<>(PIECES);
    Shape square = Shapes.box(1, BOARD, 1, 0.015);
    for (int rank = 0; rank < 8; rank++) {
      for (int file = 0; file < 8; file++) {
        Material wood = Material.glossy((rank + file) % 2 == 0 ? 0xD0B48C : 0x50382C);
        props.add(Prop.of(square, wood).at(file - 3.5, 0, rank - 3.5));
      }
    }
    props.add(Prop.of(Shapes.box(8.7, 0.17, 8.7, 0.06), Material.glossy(0x34241C)));
    return props;
  }
}
