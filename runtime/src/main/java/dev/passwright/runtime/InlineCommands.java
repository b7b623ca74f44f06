package dev.passwright.runtime;

/**
 * The base of generated inline states: {@link Commands} that return the state's own types.
 *
 * @param <S> the state itself
 * @param <D> the state once a pipeline is bound
 */
public interface InlineCommands<X, S extends Commands<X>, D extends DrawCommands<X>>
    extends Commands<X> {
  @Override
  D bind(Pipeline<X> pipeline);

  @Override
  S viewport(float x, float y, float width, float height);

  @Override
  S scissor(int x, int y, int width, int height);

  @Override
  S stencilReference(int reference);

  @Override
  S depthBias(float constant, float clamp, float slope);

  @Override
  S blendConstants(float red, float green, float blue, float alpha);

  @Override
  S lineWidth(float width);
}
