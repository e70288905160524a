import 'shapley-elements/geometry';
import 'shapley-elements/input';
import 'shapley-elements/pattern';
import 'shapley-elements/shape';
