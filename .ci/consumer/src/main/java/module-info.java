module example {
  requires org.isocube;
  requires org.isocube.canon;
}
